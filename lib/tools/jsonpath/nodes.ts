import { BACKSLASH, decodeUtf8, isOpener, OPEN_BRACE, QUOTE } from '../../document/bytes';
import { childAt, rootOf } from '../../document/children';
import { keySieve } from '../../document/key-sieve';
import { meaningOf } from '../../document/token';
import type { Tree } from '../../document/tree';
import { MAX_HELD_BYTES } from '../value/limit';
import { parseValue } from '../value/parse';
import { numberOf, type Value } from '../value/value';
import type { Scalar } from './syntax';

/** A value, by its first row. -1 is the array that JSON Lines is read as. */
export type Node = number;

/** Thrown when a filter needs a value too large to hold. */
export class TooBig extends Error {}

/** Up to this many steps from sibling to sibling are quicker than a jump through the index. */
const NEAR = 32;
const LITERALS: Record<number, Scalar> = { 0x74: true, 0x66: false, 0x6e: null };
const encoder = new TextEncoder();

/** A document as JSONPath sees it. Only `scalarOf` and `valueOf` turn bytes into objects. */
export class Nodes {
  readonly root: Node;
  readonly #tree: Tree;
  readonly #spellings = new Map<string, Uint8Array>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.root = rootOf(tree);
  }

  kindOf(node: Node): 'object' | 'array' | 'scalar' {
    if (node < 0) return 'array';
    const first = this.#firstByte(node);
    return first === OPEN_BRACE ? 'object' : isOpener(first) ? 'array' : 'scalar';
  }

  lengthOf(node: Node): number {
    return this.#tree.extentOf(node).children;
  }

  /** The next sibling, or else the parent's last row. */
  after(node: Node): number {
    return node < 0 ? this.#tree.index.rows + 1 : this.#tree.lastRowOf(node) + 1;
  }

  /** The first container with children in a range of rows. Rows are in document order. */
  nextParent(from: number, end: number): Node | undefined {
    for (let row = from; row < Math.min(end, this.#tree.index.rows); row++) {
      if (row < 0) return row;
      const block = this.#tree.blockOf(row);
      if (block.opens(row - block.firstRow)) return row;
    }
    return undefined;
  }

  /** Like `nextParent`, but it passes over most of those that lack the key. */
  nextParentWith(key: string): (from: number, end: number) => Node | undefined {
    const sieve = keySieve(this.#tree, key);
    return (from, end) => {
      for (let row = sieve(from, end); row < end; row = sieve(row + 1, end)) {
        if (this.nextParent(row, row + 1) !== undefined) return row;
      }
      return undefined;
    };
  }

  /** A negative index counts from the end. */
  item(array: Node, index: number): Node | undefined {
    if (this.kindOf(array) !== 'array') return undefined;
    const length = this.lengthOf(array);
    const position = index < 0 ? length + index : index;
    if (position < 0 || position >= length) return undefined;
    if (position <= length / 2) return this.sibling(array, array + 1, 0, position);
    return this.sibling(array, this.after(array) - 1, length, position);
  }

  /** From the child at one position to another. The closing row stands one past the last child. */
  sibling(parent: Node, child: Node, from: number, to: number): Node {
    if (Math.abs(to - from) > NEAR) return childAt(this.#tree, parent, to)!;
    let node = child;
    for (let at = from; at < to; at++) node = this.after(node);
    for (let at = from; at > to; at--) node = this.#tree.firstRowOf(node - 1);
    return node;
  }

  /** Of duplicate keys the last wins, as it does in a path. */
  member(object: Node, name: string): Node | undefined {
    if (this.kindOf(object) !== 'object') return undefined;
    let spelling = this.#spellings.get(name);
    if (!spelling) this.#spellings.set(name, (spelling = encoder.encode(`"${name}"`)));
    for (let row = this.#tree.lastRowOf(object); row > object + 1;) {
      row = this.#tree.firstRowOf(row - 1);
      if (this.#hasKey(row, name, spelling)) return row;
    }
    return undefined;
  }

  scalarOf(node: Node): Scalar {
    const first = this.#firstByte(node);
    const literal = LITERALS[first];
    if (literal !== undefined) return literal;
    const token = this.#textOf(node);
    return first === QUOTE ? meaningOf(token) : numberOf(token);
  }

  valueOf(node: Node): Value {
    return parseValue(this.#textOf(node)).value;
  }

  rangeOf(node: Node): { start: number; end: number } {
    return node < 0 ? { start: 0, end: this.#tree.source.size } : this.#tree.rangeOf(node);
  }

  #textOf(node: Node): string {
    const { start, end } = this.rangeOf(node);
    if (end - start > MAX_HELD_BYTES) throw new TooBig();
    return decodeUtf8(this.#tree.source.read(start, end));
  }

  #firstByte(row: number): number {
    const block = this.#tree.blockOf(row);
    return block.firstByte[row - block.firstRow]!;
  }

  /** Compares in place, and decodes the key only if an escape comes before any difference. */
  #hasKey(row: number, name: string, spelling: Uint8Array): boolean {
    const { bytes, offset, keyStart, firstRow } = this.#tree.blockOf(row);
    const start = keyStart[row - firstRow]! - offset;
    for (let at = 1; at < spelling.length; at++) {
      const byte = bytes[start + at];
      if (byte === undefined || byte === BACKSLASH) return this.#tree.keyOf(row) === name;
      if (byte !== spelling[at]) return false;
      if (byte === QUOTE) return at === spelling.length - 1;
    }
    return false;
  }
}
