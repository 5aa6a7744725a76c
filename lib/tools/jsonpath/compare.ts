import { isOpener, MINUS, POINT, QUOTE, ZERO } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import { meaningOf } from '../../document/token';
import { LimitReached } from '../query/answer';
import { areEqual } from '../value/equal';
import { MAX_HELD_BYTES } from '../value/limit';
import { compareNumbers } from '../value/numbers';
import { parseValue } from '../value/parse';
import { compareStrings } from '../value/strings';
import { isNumber, numberOf, type Value } from '../value/value';
import type { Operator, Scalar } from './syntax';

/** A double tells apart all numbers of up to this many digits. */
const SAFE_DIGITS = 15;

/** An array or object in a filter. It is read only to be compared with another. */
export class Container {
  readonly #cursor: Cursor;
  readonly #node: Node;
  readonly #kind: string;
  #length: number | undefined;
  #value: Value | undefined;

  constructor(cursor: Cursor, node: Node) {
    this.#cursor = cursor;
    this.#node = node;
    this.#kind = cursor.kindOf(node);
  }

  get length(): number {
    return (this.#length ??= this.#cursor.lengthOf(this.#node));
  }

  equals(other: Container): boolean {
    if (this.#node === other.#node) return true;
    if (this.#kind !== other.#kind) return false;
    // Duplicate keys count once, so two equal objects may differ in length.
    if (this.#kind === 'array' && this.length !== other.length) return false;
    return areEqual(this.#read(), other.#read());
  }

  #read(): Value {
    return (this.#value ??= parseValue(heldText(this.#cursor, this.#node)).value);
  }
}

export function comparableAt(cursor: Cursor, node: Node | undefined): Comparable {
  if (node === undefined) return undefined;
  const first = cursor.firstByte(node);
  if (isOpener(first)) return new Container(cursor, node);
  if (first === QUOTE) return meaningOf(heldText(cursor, node));
  const kind = cursor.kindOf(node);
  if (kind === 'number') return shortDecimal(cursor, node) ?? numberOf(heldText(cursor, node));
  return kind === 'null' ? null : cursor.sizeOf(node) === 'true'.length;
}

/**
 * The commonest numbers are read from their bytes, which is several times quicker. Both sides of the
 * division are exact, so it gives the nearest double, and no other so short a number shares that.
 */
function shortDecimal(cursor: Cursor, node: Node): number | undefined {
  const length = cursor.sizeOf(node);
  const start = length > SAFE_DIGITS ? -1 : cursor.addressOf(node, node + length);
  if (start < 0) return undefined;
  const { memory } = cursor;
  const isNegative = memory[start] === MINUS;
  let digits = 0;
  let scale = 0;
  for (let at = isNegative ? start + 1 : start; at < start + length; at++) {
    const digit = memory[at]! - ZERO;
    if (memory[at] === POINT) scale = 1;
    else if (digit < 0 || digit > 9) return undefined;
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  return (isNegative ? -digits : digits) / (scale || 1);
}

function heldText(cursor: Cursor, node: Node): string {
  if (cursor.sizeOf(node) > MAX_HELD_BYTES) throw new LimitReached('compared');
  return cursor.textOf(node);
}

/** Undefined is RFC 9535's Nothing. */
export type Comparable = Scalar | Container | undefined;

export const COMPARISONS: Record<Operator, (left: Comparable, right: Comparable) => boolean> = {
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<': isLess,
  '>': (left, right) => isLess(right, left),
  '<=': (left, right) => isLess(left, right) || isEqual(left, right),
  '>=': (left, right) => isLess(right, left) || isEqual(left, right),
};

function isEqual(left: Comparable, right: Comparable): boolean {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right) === 0;
  if (left instanceof Container && right instanceof Container) return left.equals(right);
  return left === right;
}

function isLess(left: Comparable, right: Comparable): boolean {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right) < 0;
  if (typeof left !== 'string' || typeof right !== 'string') return false;
  return compareStrings(left, right) < 0;
}
