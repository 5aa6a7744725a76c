import { matchesShortcut } from '../ui/shortcuts';
import type { TreeState } from './tree-state.svelte';

/** The keys of the WAI-ARIA tree pattern, and Shift for a whole subtree. */
const TREE_KEYS: [keys: string[], run: (tree: TreeState) => void][] = [
  [['ArrowDown'], (tree) => tree.moveBy(1)],
  [['ArrowUp'], (tree) => tree.moveBy(-1)],
  [['ArrowRight'], (tree) => tree.stepIn()],
  [['ArrowLeft'], (tree) => tree.stepOut()],
  [['PageDown'], (tree) => tree.movePage(1)],
  [['PageUp'], (tree) => tree.movePage(-1)],
  [['Home', 'Mod+Home', 'Mod+ArrowUp'], (tree) => tree.moveBy(-Infinity)],
  [['End', 'Mod+End', 'Mod+ArrowDown'], (tree) => tree.moveToEnd()],
  [['Enter', ' '], (tree) => tree.fold()],
  [['Shift+ArrowRight'], (tree) => tree.fold({ subtree: true, folded: false })],
  [['Shift+ArrowLeft'], (tree) => tree.fold({ subtree: true, folded: true })],
  [['*'], (tree) => tree.unfoldSiblings()],
];

export function runTreeKey(tree: TreeState, event: KeyboardEvent): void {
  const [, run] = TREE_KEYS.find(([keys]) => keys.some((key) => matchesShortcut(event, key))) ?? [];
  if (!run) return;
  event.preventDefault();
  run(tree);
}
