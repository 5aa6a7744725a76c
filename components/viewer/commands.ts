import { EVERY_DEPTH } from '../../lib/document/folds';
import { toJavaScript, toPointer } from '../../lib/document/path';
import { t } from '../../lib/platform/messages';
import { describeShortcut, isTyping, matchesShortcut } from '../ui/shortcuts';
import type { MenuItem } from '../ui/Menu.svelte';
import * as exporting from './exporting';
import type { ViewerState } from './viewer-state.svelte';

/** Something the user can ask for. The toolbar, the menus and the keyboard all read this table. */
export interface Command {
  id: string;
  label: string;
  /** The first one is shown. See `matchesShortcut`. */
  keys?: string[];
  menu?: 'depth' | 'copy' | 'save';
  available?: (viewer: ViewerState) => boolean;
  run: (viewer: ViewerState) => void | Promise<void>;
}

const inTree = (viewer: ViewerState): boolean => viewer.view === 'tree' && viewer.status.rows > 0;
const isWhole = (viewer: ViewerState): boolean => viewer.isWhole;

export const COMMANDS: readonly Command[] = [
  {
    id: 'show-tree',
    label: t('viewer.tree'),
    keys: ['T'],
    available: (viewer) => viewer.hasTree,
    run: (viewer) => viewer.show('tree'),
  },
  { id: 'show-raw', label: t('viewer.raw'), keys: ['R'], run: (viewer) => viewer.show('raw') },
  {
    id: 'unfold-all',
    label: t('viewer.unfoldAll'),
    keys: ['E'],
    available: inTree,
    run: ({ tree }) => tree.foldToDepth(EVERY_DEPTH),
  },
  {
    id: 'fold-all',
    label: t('viewer.foldAll'),
    keys: ['C'],
    available: inTree,
    // A lone root stays open, as one folded row would say nothing.
    run: ({ tree, status }) => tree.foldToDepth(status.records > 1 ? 0 : 1),
  },
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((depth): Command => ({
    id: `depth-${depth}`,
    label: t('viewer.showLevels', { depth }),
    keys: [`${depth}`],
    menu: 'depth',
    available: inTree,
    run: ({ tree }) => tree.foldToDepth(depth),
  })),
  {
    id: 'copy-formatted',
    label: t('viewer.copyFormatted'),
    menu: 'copy',
    available: isWhole,
    run: exporting.copyFormatted,
  },
  { id: 'copy-body', label: t('viewer.copyBody'), menu: 'copy', run: exporting.copyBody },
  {
    id: 'copy-node',
    label: t('viewer.copyNode'),
    keys: ['Mod+C'],
    menu: 'copy',
    available: inTree,
    run: exporting.copyNode,
  },
  {
    id: 'copy-path',
    label: t('viewer.copyPath'),
    keys: ['P'],
    menu: 'copy',
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toJavaScript),
  },
  {
    id: 'copy-pointer',
    label: t('viewer.copyPointer'),
    keys: ['Shift+P'],
    menu: 'copy',
    available: inTree,
    run: (viewer) => exporting.copyPath(viewer, toPointer),
  },
  {
    id: 'save-body',
    label: t('viewer.saveBody'),
    keys: ['Mod+S'],
    menu: 'save',
    run: exporting.saveBody,
  },
  {
    id: 'save-formatted',
    label: t('viewer.saveFormatted'),
    menu: 'save',
    available: isWhole,
    run: exporting.saveFormatted,
  },
];

/** A command made ready for a button or a menu. */
export function bindCommand(viewer: ViewerState, id: string): MenuItem {
  const command = COMMANDS.find((candidate) => candidate.id === id);
  if (!command) throw new Error(`There is no command "${id}"`);
  const [shortcut] = command.keys ?? [];
  return {
    label: command.label,
    shortcut: shortcut && describeShortcut(shortcut),
    disabled: command.available?.(viewer) === false,
    run: async () => {
      try {
        await command.run(viewer);
      } catch (error) {
        viewer.report(error);
      }
    },
  };
}

export function menuItems(viewer: ViewerState, menu: Command['menu']): MenuItem[] {
  return COMMANDS.filter((it) => it.menu === menu).map(({ id }) => bindCommand(viewer, id));
}

export function runShortcut(viewer: ViewerState, event: KeyboardEvent): void {
  if (event.defaultPrevented || isTyping(event)) return;
  const command = COMMANDS.find(({ keys }) => keys?.some((key) => matchesShortcut(event, key)));
  // Selected text is the browser's to copy.
  if (!command || (command.id === 'copy-node' && getSelection()?.toString())) return;
  const { disabled, run } = bindCommand(viewer, command.id);
  if (disabled) return;
  event.preventDefault();
  run();
}
