import { compareNumbers } from '../value/numbers';
import { SpelledNumber, type JsonNumber } from '../value/value';
import { KINDS, NUMBER, STRING, type HeldColumn } from './held-column';

/** From here on, a kind comes last in both directions. */
const FIRST_ABSENT = KINDS.indexOf('null');
const DIGIT_VALUES = 1 << 16;
const DIGITS_IN_DOUBLE = 4;
const SIGN_BIT = 0x8000;

/** The records in the order of a column's cells. Equal cells keep theirs. */
export function sortRecords(column: HeldColumn, descending: boolean): Uint32Array {
  const direction = descending ? -1 : 1;
  const keys = keysOf(column, direction);
  const ranks = column.kinds.map((kind) =>
    descending && kind < FIRST_ABSENT ? FIRST_ABSENT - 1 - kind : kind,
  );
  const order = sortByDigit(sortByDouble(keys), ranks, 0, 1);
  settleTies(order, column, direction);
  return order;
}

/** A double for each cell, which orders it among those of its kind. */
function keysOf(column: HeldColumn, direction: number): Float64Array {
  const { kinds, sizes, textIds } = column;
  const ranks = rankStrings(column);
  // Adding zero turns -0 into 0, whose bits differ.
  return sizes.map(
    (size, record) => direction * (kinds[record] === STRING ? ranks[textIds[record]!]! : size) + 0,
  );
}

/** The place of each string in English collation, by its id. Only different strings are compared. */
function rankStrings({ kinds, textIds, texts }: HeldColumn): Uint32Array {
  const isString = new Uint8Array(texts.length + 1);
  for (let record = 0; record < kinds.length; record++) {
    if (kinds[record] === STRING) isString[textIds[record]!] = 1;
  }
  const ids: number[] = [];
  isString.forEach((holds, id) => holds && ids.push(id));
  const ranks = new Uint32Array(isString.length);
  if (ids.length === 0) return ranks;
  const collator = new Intl.Collator('en');
  const compare = (one: number, other: number): number =>
    collator.compare(texts[one - 1]!, texts[other - 1]!);
  ids.sort(compare);
  for (let at = 1; at < ids.length; at++) {
    ranks[ids[at]!] = compare(ids[at - 1]!, ids[at]!) === 0 ? ranks[ids[at - 1]!]! : at;
  }
  return ranks;
}

/**
 * A radix sort, which takes linear time. It overwrites the keys: with the sign bit of a positive
 * double set and all bits of a negative one flipped, their bits order as the numbers do.
 */
function sortByDouble(keys: Float64Array): Uint32Array {
  const digits = new Uint16Array(keys.buffer);
  for (let top = DIGITS_IN_DOUBLE - 1; top < digits.length; top += DIGITS_IN_DOUBLE) {
    if (digits[top]! < SIGN_BIT) digits[top]! |= SIGN_BIT;
    else for (let at = top; at > top - DIGITS_IN_DOUBLE; at--) digits[at] = ~digits[at]!;
  }
  let order: Uint32Array = new Uint32Array(keys.length).map((_, record) => record);
  for (let place = 0; place < DIGITS_IN_DOUBLE; place++) {
    order = sortByDigit(order, digits, place, DIGITS_IN_DOUBLE);
  }
  return order;
}

/** A stable counting sort. Each record has `stride` digits, of which the one at `place` counts. */
function sortByDigit(
  order: Uint32Array,
  digits: Uint16Array | Uint8Array,
  place: number,
  stride: number,
): Uint32Array {
  const starts = new Uint32Array(DIGIT_VALUES + 1);
  for (let at = place; at < digits.length; at += stride) starts[digits[at]! + 1]!++;
  if (starts.includes(order.length)) return order;
  for (let digit = 1; digit < DIGIT_VALUES; digit++) starts[digit]! += starts[digit - 1]!;
  const sorted = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) {
    const record = order[at]!;
    sorted[starts[digits[record * stride + place]!]!++] = record;
  }
  return sorted;
}

/** Rounding never swaps two numbers, so only those that round alike need their digits read. */
function settleTies(order: Uint32Array, column: HeldColumn, direction: number): void {
  const { kinds, sizes, textIds, texts } = column;
  const exact = (record: number): JsonNumber =>
    textIds[record] ? new SpelledNumber(texts[textIds[record] - 1]!) : sizes[record]!;
  const compare = (one: number, other: number): number =>
    textIds[one] === textIds[other] ? 0 : direction * compareNumbers(exact(one), exact(other));
  for (let from = 0, to = 1; from < order.length; from = to++) {
    const first = order[from]!;
    if (kinds[first] !== NUMBER) continue;
    let areAlike = true;
    for (; to < order.length; to++) {
      const record = order[to]!;
      if (kinds[record] !== NUMBER || sizes[record] !== sizes[first]) break;
      if (textIds[record] !== textIds[first]) areAlike = false;
    }
    if (!areAlike)
      order.subarray(from, to).sort((one, other) => compare(one, other) || one - other);
  }
}
