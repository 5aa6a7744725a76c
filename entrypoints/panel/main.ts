import { mount } from 'svelte';
import { PanelState } from '../../components/network/panel-state.svelte';
import Panel from '../../components/network/Panel.svelte';
import { receiveRecorder } from '../../lib/network/panel-link';

void receiveRecorder(window).then((recorder) => {
  mount(Panel, { target: document.body, props: { panel: new PanelState(recorder) } });
});
