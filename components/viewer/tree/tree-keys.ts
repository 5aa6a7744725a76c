import type { MessageId } from '@/lib/i18n/messages';
import { matchesShortcut } from '@/components/ui/shortcuts';
import type { TreeState } from './tree-state.svelte';

/** The keys of the WAI-ARIA tree pattern, and Shift for a whole subtree. */
export const TREE_KEYS: [keys: string[], run: (tree: TreeState) => void, label: MessageId][] = [
  [['ArrowDown'], (tree) => tree.moveBy(1), 'commands.key.next'],
  [['ArrowUp'], (tree) => tree.moveBy(-1), 'commands.key.previous'],
  [['ArrowRight'], (tree) => tree.stepIn(), 'commands.key.in'],
  [['ArrowLeft'], (tree) => tree.stepOut(), 'commands.key.out'],
  [['PageDown'], (tree) => tree.movePage(1), 'commands.key.nextPage'],
  [['PageUp'], (tree) => tree.movePage(-1), 'commands.key.previousPage'],
  [['Home', 'Mod+Home', 'Mod+ArrowUp'], (tree) => tree.moveBy(-Infinity), 'commands.key.first'],
  [['End', 'Mod+End', 'Mod+ArrowDown'], (tree) => tree.moveToEnd(), 'commands.key.last'],
  [['Enter', ' '], (tree) => tree.fold(), 'commands.key.toggle'],
  [
    ['Shift+ArrowRight'],
    (tree) => tree.fold({ subtree: true, folded: false }),
    'commands.key.unfoldSubtree',
  ],
  [
    ['Shift+ArrowLeft'],
    (tree) => tree.fold({ subtree: true, folded: true }),
    'commands.key.foldSubtree',
  ],
  [['*'], (tree) => tree.unfoldSiblings(), 'commands.key.siblings'],
];

export function runTreeKey(tree: TreeState, event: KeyboardEvent): void {
  const [, run] = TREE_KEYS.find(([keys]) => keys.some((key) => matchesShortcut(event, key))) ?? [];
  if (!run) return;
  event.preventDefault();
  run(tree);
}
