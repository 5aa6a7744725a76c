import { PanelState } from '@/components/network/panel-state.svelte';
import Panel from '@/components/network/Panel.svelte';
import { mountPage } from '@/components/ui/mount-page';
import { receiveRecorder } from '@/lib/network/panel-link';

// DevTools takes its shortcuts from the document, used or not: Esc would also open its drawer.
document.documentElement.addEventListener('keydown', (event) => {
  if (event.defaultPrevented) event.stopPropagation();
});

void receiveRecorder(window).then((recorder) => {
  mountPage(Panel, { panel: new PanelState(recorder) });
});
