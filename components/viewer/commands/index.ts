import type { MenuItem } from '@/components/ui/MenuList.svelte';
import { describeShortcut, isTyping, matchesShortcut } from '@/components/ui/shortcuts';
import type { ViewerSession } from '../session.svelte';
import { belongsIn, type Command } from './command';
import { compareCommands } from './compare';
import { diagnosisCommands } from './diagnosis';
import { foldingCommands } from './folding';
import { followCommands } from './follow';
import { joinCommands } from './join';
import { schemaCommands } from './schema';
import { exportCommands } from './export';
import { navigationCommands } from './navigation';
import { generalCommands } from './general';
import { outputCommands } from './output';
import { pageCommands } from './pages';
import { queryCommands } from './query';
import { readingCommands } from './reading';
import { resendCommands } from './resend';
import { rowCommands } from './rows';
import { searchCommands } from './search';
import { toolCommands } from './tools';
import { valueCommands } from './values';
import { viewCommands } from './views';

export const COMMANDS: readonly Command[] = [
  // Menus and the palette keep this order.
  ...viewCommands,
  ...queryCommands,
  ...foldingCommands,
  ...rowCommands,
  ...searchCommands,
  ...valueCommands,
  ...joinCommands,
  ...outputCommands,
  ...readingCommands,
  ...diagnosisCommands,
  ...navigationCommands,
  ...pageCommands,
  ...followCommands,
  ...compareCommands,
  ...resendCommands,
  ...exportCommands,
  ...schemaCommands,
  ...toolCommands,
  ...generalCommands,
];

/** A command made ready for a button or a menu. */
export function bindCommand(viewer: ViewerSession, id: string): MenuItem {
  const command = COMMANDS.find((candidate) => candidate.id === id);
  if (!command) throw new Error(`There is no command "${id}"`);
  const [shortcut] = command.keys ?? [];
  return {
    label: command.label,
    shortcut: shortcut && describeShortcut(shortcut),
    disabled: !belongsIn(command, viewer.view) || command.available?.(viewer) === false,
    checked: command.checked?.(viewer),
    group: command.menu,
    run: async () => {
      try {
        await command.run(viewer);
      } catch (error) {
        viewer.report(error);
      }
    },
  };
}

/** A menu's commands, without those that do nothing in the view that is shown. */
export function menuItems(viewer: ViewerSession, menu: Command['menu']): MenuItem[] {
  const commands = COMMANDS.filter((it) => it.menu === menu && belongsIn(it, viewer.view));
  return commands.map(({ id }) => bindCommand(viewer, id));
}

/** What can be done with the active row. */
export function rowItems(viewer: ViewerSession): MenuItem[] {
  const row = viewer.tree.list.at(viewer.tree.active.index);
  const commands = COMMANDS.filter(
    ({ onRow, suits }) => onRow && (!suits || (row && suits(row, viewer))),
  );
  const items = commands.map(({ id }) => bindCommand(viewer, id));
  return items.filter(({ disabled }) => !disabled);
}

export function runShortcut(viewer: ViewerSession, event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const command = COMMANDS.find(({ keys }) => keys?.some((key) => matchesShortcut(event, key)));
  if (isTyping(event) && !command?.whileTyping) return;
  // Selected text is the browser's to copy.
  if (!command || (command.id === 'copy-node' && getSelection()?.toString())) return;
  const { disabled, run } = bindCommand(viewer, command.id);
  if (disabled) return;
  event.preventDefault();
  run();
}
