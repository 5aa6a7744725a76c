import type { Row } from '@/lib/document/row';
import type { View, ViewerSession } from '../session.svelte';

/** Something the user can ask for. The toolbar, the menus and the keyboard all read this table. */
export interface Command {
  id: string;
  label: string;
  /** The first one is shown. See `matchesShortcut`. */
  keys?: string[];
  /** Its keys work in a text box too. */
  whileTyping?: boolean;
  menu?: 'depth' | 'copy' | 'save' | 'view' | 'more' | 'tools';
  /** It acts on the active row, and so is in the row's menu too. */
  onRow?: boolean;
  /** The rows whose menu has it, if not all. Its keys may come before the row is known. */
  suits?: (row: Row, viewer: ViewerSession) => boolean;
  /** The only views that offer it. By default a command on a row has the tree, and others all. */
  views?: View[];
  /** For a command that switches something on and off. */
  checked?: (viewer: ViewerSession) => boolean;
  available?: (viewer: ViewerSession) => boolean;
  run: (viewer: ViewerSession) => void | Promise<void>;
}

export function belongsIn({ views, onRow }: Command, view: View): boolean {
  return views?.includes(view) ?? (!onRow || view === 'tree');
}

export const inTree = (viewer: ViewerSession): boolean =>
  viewer.view === 'tree' && viewer.status.rows > 0;
export const isWhole = (viewer: ViewerSession): boolean => viewer.isWhole;
