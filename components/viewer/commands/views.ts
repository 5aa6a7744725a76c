import { VIEWS } from '../views';
import type { Command } from './command';

export const viewCommands: Command[] = VIEWS.map(
  ({ id, label, keys, isTool, offered, available }) => ({
    id: `show-${id}`,
    label,
    keys,
    menu: isTool ? 'tools' : undefined,
    available: (viewer) => offered?.(viewer) !== false && available?.(viewer) !== false,
    run: (viewer) => viewer.show(id),
  }),
);
