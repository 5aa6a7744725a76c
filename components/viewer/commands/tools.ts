import { t } from '@/lib/i18n/messages';
import { activePath, endOf } from '../output/exporting';
import type { ViewerSession } from '../session.svelte';
import type { Scope } from '../tools/scope';
import { inTree, type Command } from './command';

export const toolCommands: Command[] = [
  {
    id: 'choose-node',
    label: t('tools.chooseNode'),
    menu: 'tools',
    onRow: true,
    available: inTree,
    async run(viewer) {
      viewer.chooseNode(await activeScope(viewer));
      if (viewer.chosenNode) viewer.say(t('tools.chosen'));
      else viewer.say(t('viewer.nodeUnfinished'), 'error');
    },
  },
];

/** Undefined while the active node has not ended. */
async function activeScope(viewer: ViewerSession): Promise<Scope | undefined> {
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (!row || row.lastRow === Infinity) return undefined;
  const { start } = row.value;
  const body = viewer.document.body.slice(start, await endOf(viewer, row));
  return { body, start, row: row.id, path: await activePath(viewer), records: 1 };
}
