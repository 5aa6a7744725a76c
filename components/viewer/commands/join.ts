import { pathOf } from '@/lib/document/path';
import { t } from '@/lib/i18n/messages';
import { ModelOffer } from '../join/model-offer.svelte';
import type { ViewerSession } from '../session.svelte';
import { inTree, type Command } from './command';

/** The active row is a string within one of several records, or within an item of a whole array. */
function isInRecord({ tree, status }: ViewerSession): boolean {
  const isList = status.complete && tree.trail[0]?.kind === 'array';
  return tree.trail.at(-1)?.kind === 'string' && (status.records > 1 || isList);
}

export const joinCommands: Command[] = [
  {
    id: 'join-field',
    label: t('join.field'),
    onRow: true,
    available: (viewer) => inTree(viewer) && isInRecord(viewer),
    async run(viewer) {
      const path = pathOf(await viewer.tree.activeTrail(), viewer.status.records).slice(1);
      await viewer.openDialog(import('../join/JoinDialog.svelte'), { path });
    },
  },
  {
    id: 'join-answer',
    label: t('join.answer'),
    available: (viewer) => viewer.part(ModelOffer).isOffered,
    run: (viewer) => viewer.openDialog(import('../join/JoinDialog.svelte'), {}),
  },
];
