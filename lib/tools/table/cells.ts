import { decodeUtf8 } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import type { ValueKind } from '../../document/row';
import { meaningOf, readToken } from '../../document/token';

export type CellKind = ValueKind | 'missing';

export interface Cell {
  kind: CellKind;
  /** JSON, or a string without its quotes. It ends in `…` if it was cut. */
  text: string;
}

const CELL_LENGTH = 200;
/** A string that could be taken for another value, or whose white space would not be seen. */
const NEEDS_QUOTES =
  /^(?:|true|false|null|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)$|^["[{\s]|\s$|[\t\n\r]/;

/** Undefined where the record has no such member. A number is a position, and never a key. */
export function nodeAt(cursor: Cursor, record: Node, path: Path): Node | undefined {
  let node: Node | undefined = record;
  for (const step of path) {
    if (typeof step === 'string') node = cursor.member(node, step);
    else node = cursor.kindOf(node) === 'array' ? cursor.childAt(node, step) : undefined;
    if (node === undefined) break;
  }
  return node;
}

export function cellOf(cursor: Cursor, node: Node | undefined): Cell {
  if (node === undefined) return { kind: 'missing', text: '' };
  const kind = cursor.kindOf(node);
  const text =
    kind === 'string' ? stringText(cursor, node) : beginningOf(cursor, node, CELL_LENGTH);
  if (text.length <= CELL_LENGTH) return { kind, text };
  return { kind, text: `${text.slice(0, CELL_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` };
}

/** What a string or key means, as far as the tree's rows would show it. */
export function meaningBetween(cursor: Cursor, start: number, end: number): string {
  const { text, cut } = readToken((from, to) => cursor.read(from, to), start, end);
  return meaningOf(cut ? `${text}"` : text);
}

function stringText(cursor: Cursor, node: Node): string {
  const text = meaningBetween(cursor, node, cursor.endOf(node)).slice(0, CELL_LENGTH + 1);
  return NEEDS_QUOTES.test(text) ? JSON.stringify(text) : text;
}

/** Right for its first `room` characters. Each level uses up room, which bounds the recursion. */
function beginningOf(cursor: Cursor, node: Node, room: number): string {
  const kind = cursor.kindOf(node);
  if (kind === 'string') return quoted(cursor, node, cursor.endOf(node));
  if (kind !== 'array' && kind !== 'object') {
    return decodeUtf8(cursor.read(node, Math.min(cursor.endOf(node), node + CELL_LENGTH + 1)));
  }
  let text = kind === 'array' ? '[' : '{';
  for (
    let child = cursor.firstChild(node);
    child !== undefined;
    child = cursor.nextSibling(child)
  ) {
    if (text.length > room) return text;
    if (text.length > 1) text += ', ';
    if (kind === 'object') {
      const { start, end } = cursor.keyRangeOf(child);
      text += `${quoted(cursor, start, end)}: `;
    }
    text += beginningOf(cursor, child, room - text.length);
  }
  return text + (kind === 'array' ? ']' : '}');
}

function quoted(cursor: Cursor, start: number, end: number): string {
  return JSON.stringify(meaningBetween(cursor, start, end).slice(0, CELL_LENGTH + 1));
}
