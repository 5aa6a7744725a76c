import { mount } from 'svelte';
import Workbench from '../../components/workbench/Workbench.svelte';
import { WorkbenchState } from '../../components/workbench/workbench-state.svelte';

const workbench = new WorkbenchState();
workbench.start();
mount(Workbench, { target: document.body, props: { workbench } });
