import { mount } from 'svelte';
import { PanelState } from '../../components/network/panel-state.svelte';
import Panel from '../../components/network/Panel.svelte';
import { receiveRecorder } from '../../lib/network/panel-link';

// DevTools takes its shortcuts from the document, used or not: Esc would also open its drawer.
document.documentElement.addEventListener('keydown', (event) => {
  if (event.defaultPrevented) event.stopPropagation();
});

void receiveRecorder(window).then((recorder) => {
  mount(Panel, { target: document.body, props: { panel: new PanelState(recorder) } });
});
