import { EVERY_DEPTH } from '@/lib/document/folds';
import { t } from '@/lib/i18n/messages';
import { inTree, type Command } from './command';

export const foldingCommands: Command[] = [
  {
    id: 'unfold-all',
    label: t('viewer.unfoldAll'),
    keys: ['E'],
    views: ['tree'],
    available: inTree,
    run: ({ tree }) => tree.foldToDepth(EVERY_DEPTH),
  },
  {
    id: 'fold-all',
    label: t('viewer.foldAll'),
    keys: ['C'],
    views: ['tree'],
    available: inTree,
    // A lone root stays open, as one folded row would say nothing.
    run: ({ tree, status }) => tree.foldToDepth(status.records > 1 ? 0 : 1),
  },
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((depth): Command => ({
    id: `depth-${depth}`,
    label: t('viewer.showLevels', { depth }),
    keys: [`${depth}`],
    menu: 'depth',
    views: ['tree'],
    available: inTree,
    run: ({ tree }) => tree.foldToDepth(depth),
  })),
];
