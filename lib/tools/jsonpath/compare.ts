import { areEqual } from '../value/equal';
import { compareNumbers } from '../value/numbers';
import { isNumber, type JsonNumber, type Value } from '../value/value';
import type { Node, Nodes } from './nodes';
import type { Operator, Scalar } from './syntax';

/** An array or object in a filter. It is read only to be compared with another. */
export class Container {
  readonly kind: string;
  readonly length: number;
  readonly #nodes: Nodes;
  #value: Value | undefined;

  constructor(
    nodes: Nodes,
    readonly node: Node,
  ) {
    this.#nodes = nodes;
    this.kind = nodes.kindOf(node);
    this.length = nodes.lengthOf(node);
  }

  equals(other: Container): boolean {
    if (this.node === other.node) return true;
    // Duplicate keys count once, so two equal objects may differ in length.
    if (this.kind !== other.kind || (this.kind === 'array' && this.length !== other.length)) {
      return false;
    }
    return areEqual(this.#read(), other.#read());
  }

  #read(): Value {
    return (this.#value ??= this.#nodes.valueOf(this.node));
  }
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
  if (isNumber(left) && isNumber(right)) return orderOf(left, right) === 0;
  if (left instanceof Container && right instanceof Container) return left.equals(right);
  return left === right;
}

function isLess(left: Comparable, right: Comparable): boolean {
  if (isNumber(left) && isNumber(right)) return orderOf(left, right) < 0;
  if (typeof left !== 'string' || typeof right !== 'string') return false;
  // By code point: JavaScript's own order puts U+10000 before U+FFFF.
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) < (right.codePointAt(at) ?? -1);
}

/** Rounding keeps order, so the digits matter only where the doubles are equal. */
function orderOf(left: JsonNumber, right: JsonNumber): number {
  return doubleOf(left) - doubleOf(right) || compareNumbers(left, right);
}

function doubleOf(number: JsonNumber): number {
  return typeof number === 'number' ? number : Number(number.text);
}
