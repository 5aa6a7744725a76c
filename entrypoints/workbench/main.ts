import { mountPage } from '@/components/ui/mount-page';
import Workbench from '@/components/workbench/Workbench.svelte';
import { WorkbenchState } from '@/components/workbench/workbench-state.svelte';

const workbench = new WorkbenchState();
workbench.start();
mountPage(Workbench, { workbench });
