import { decodeUtf8, MINUS, SMALL_T, ZERO } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import type { Pass } from '../resumable';
import { meaningBetween, nodeAt, type CellKind } from './cells';
import type { Records } from './records';

/** The kinds of cell, in ascending order. */
export const KINDS: CellKind[] = [
  'number',
  'string',
  'boolean',
  'array',
  'object',
  'null',
  'missing',
];
export const NUMBER = KINDS.indexOf('number');
export const STRING = KINDS.indexOf('string');
const MISSING = KINDS.indexOf('missing');

/** Decimals of up to this many digits are all different doubles. */
const EXACT_DIGITS = 15;
/** Past either limit, a column's different texts would exhaust the worker's memory. */
const MAX_TEXTS = 16_000_000;
const MAX_CHARACTERS = 500_000_000;

/** One column, by record: all that is kept in memory to sort it or chart it. */
export interface HeldColumn {
  /** Places in `KINDS`. */
  kinds: Uint8Array;
  /** A number as a double, a boolean as 0 or 1, or a container's length. */
  sizes: Float64Array;
  /** For a string, or a number that its double may not tell from another: its place in `texts`, plus 1. */
  textIds: Uint32Array;
  /** Each different text once. */
  texts: string[];
}

export class TooMuchText extends Error {}

/** A chart needs only the numbers, and leaves out the texts. */
export function* holdColumn(records: Records, path: Path, withTexts: boolean): Pass<HeldColumn> {
  const { cursor, count } = records;
  const kinds = new Uint8Array(count).fill(MISSING);
  const sizes = new Float64Array(count);
  const textIds = new Uint32Array(withTexts ? count : 0);
  const ids = new Map<string, number>();
  let characters = 0;

  function idOf(text: string): number {
    const known = ids.get(text);
    if (known) return known;
    characters += text.length;
    if (ids.size === MAX_TEXTS || characters > MAX_CHARACTERS) throw new TooMuchText();
    return ids.set(text, ids.size + 1).size;
  }

  function holdNumber(node: Node, record: number): void {
    const token = cursor.read(node, cursor.endOf(node));
    const integer = shortInteger(token);
    if (integer !== undefined) return void (sizes[record] = integer);
    const spelling = decodeUtf8(token);
    sizes[record] = Number(spelling);
    const isTold = spelling.length <= EXACT_DIGITS && !/e/i.test(spelling);
    if (withTexts && !isTold) textIds[record] = idOf(spelling);
  }

  yield* records.visitAll((item, record) => {
    const node = nodeAt(cursor, item, path);
    if (node === undefined) return;
    const kind = cursor.kindOf(node);
    kinds[record] = KINDS.indexOf(kind);
    if (kind === 'number') holdNumber(node, record);
    else if (kind !== 'string') sizes[record] = sizeOf(cursor, node);
    else if (withTexts) textIds[record] = idOf(meaningBetween(cursor, node, cursor.endOf(node)));
  });
  return { kinds, sizes, textIds, texts: [...ids.keys()] };
}

/** The value of most numbers, without making a string of them. */
function shortInteger(token: Uint8Array): number | undefined {
  if (token.length > EXACT_DIGITS) return undefined;
  const isNegative = token[0] === MINUS;
  let value = 0;
  for (let at = isNegative ? 1 : 0; at < token.length; at++) {
    const digit = token[at]! - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return isNegative ? -value : value;
}

function sizeOf(cursor: Cursor, node: Node): number {
  return cursor.firstByte(node) === SMALL_T ? 1 : cursor.lengthOf(node);
}
