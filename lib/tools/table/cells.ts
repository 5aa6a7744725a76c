import type { Path } from '../../document/path';
import { isNumber, spellingOf, type Value } from '../value/value';

export type CellKind = 'missing' | 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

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
export function valueAt(record: Value | undefined, path: Path): Value | undefined {
  let value = record;
  for (const step of path) {
    if (typeof step === 'number') value = Array.isArray(value) ? value[step] : undefined;
    else value = value instanceof Map ? value.get(step) : undefined;
  }
  return value;
}

export function kindOf(value: Value | undefined): CellKind {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  if (isNumber(value)) return 'number';
  if (typeof value === 'object') return Array.isArray(value) ? 'array' : 'object';
  return typeof value === 'string' ? 'string' : 'boolean';
}

export function cellOf(value: Value | undefined): Cell {
  const text = value === undefined ? '' : textOf(value);
  const isCut = text.length > CELL_LENGTH;
  const kept = text.slice(0, CELL_LENGTH).replace(/[\ud800-\udbff]$/, '');
  return { kind: kindOf(value), text: isCut ? `${kept}…` : text };
}

function textOf(value: Value): string {
  const isBare = typeof value === 'string' && !NEEDS_QUOTES.test(value.slice(0, CELL_LENGTH + 1));
  return isBare ? value.slice(0, CELL_LENGTH + 1) : beginningOf(value, CELL_LENGTH);
}

/** Right for its first `room` characters. Each level uses up room, which bounds the recursion. */
function beginningOf(value: Value, room: number): string {
  if (isNumber(value)) return spellingOf(value);
  if (typeof value === 'string') return JSON.stringify(value.slice(0, Math.max(room, 0) + 1));
  if (value === null || typeof value === 'boolean') return String(value);
  let text = Array.isArray(value) ? '[' : '{';
  for (const [key, member] of value.entries()) {
    if (text.length > room) return text;
    if (text.length > 1) text += ', ';
    if (typeof key === 'string') text += `${beginningOf(key, room)}: `;
    text += beginningOf(member, room - text.length);
  }
  return text + (Array.isArray(value) ? ']' : '}');
}
