import { t, type MessageId } from '@/lib/i18n/messages';
import { DIFF_KEYS } from '@/components/diff/diff-keys';
import type { KeyGroup } from '@/components/ui/KeySheet.svelte';
import { MENU_KEYS } from '@/components/ui/PointMenu.svelte';
import { TREE_KEYS } from '../tree/tree-keys';

type Entry = KeyGroup['entries'][number];

function entry(id: MessageId, ...keys: string[]): Entry {
  return { label: t(id), keys };
}

const SCREENS = [
  entry('commands.key.nextPage', 'PageDown'),
  entry('commands.key.previousPage', 'PageUp'),
];
const LIST = [
  entry('commands.key.next', 'ArrowDown'),
  entry('commands.key.previous', 'ArrowUp'),
  ...SCREENS,
  entry('commands.key.first', 'Home'),
  entry('commands.key.last', 'End'),
];

/** The keys that each view hears by itself, by the view's id. */
export const VIEW_KEYS: Record<string, Entry[]> = {
  tree: [
    ...TREE_KEYS.map(([keys, , label]) => entry(label, ...keys)),
    entry('commands.key.menu', ...MENU_KEYS),
  ],
  raw: LIST,
  source: LIST,
  table: [
    entry('keys.nextCell', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'),
    ...SCREENS,
    entry('keys.rowEnds', 'Home', 'End'),
    entry('keys.tableEnds', 'Mod+Home', 'Mod+End'),
    entry('keys.extend', 'Shift+ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowLeft', 'Shift+ArrowRight'),
    entry('keys.selectRows', 'Shift+ '),
    entry('grid.selectColumns', 'Mod+ '),
    entry('output.selectAll', 'Mod+A'),
    entry('viewer.copy', 'Mod+C'),
    entry('keys.activateCell', 'Enter', ' '),
    entry('commands.key.menu', ...MENU_KEYS),
  ],
  structure: [...LIST, entry('keys.showInTree', 'Enter', ' ')],
  schema: [entry('schema.validate', 'Mod+Enter')],
  code: [...LIST, entry('output.selectAll', 'Mod+A'), entry('code.copy', 'Mod+C')],
  formatting: DIFF_KEYS,
};
