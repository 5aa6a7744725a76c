import { decodeUtf8, isCloser, isOpener, OPEN_BRACE, OPEN_BRACKET } from '../bytes';
import { lastAtMost } from '../number-table';
import { kindOfByte, type ValueKind } from '../row';
import type { ByteSource } from '../source';
import type { SparseIndex } from '../sparse-index';
import { meaningOf } from '../token';
import { KeyCache } from './key-cache';
import { END, Steps } from './steps';
import { STRETCH_SIZE, Stretches, type Stretch } from './stretches';

/** A value, named by the offset of its first byte in the document. */
export type Node = number;

/** The array that JSON Lines is read as. Its items are the records, and it has no bytes of its own. */
export const RECORDS: Node = -1;

export interface CursorOptions {
  /** The value to take as the root, in place of the whole document. */
  root?: Node;
  /** Called before each stretch is read, with an offset in it. It must not use the cursor. */
  onRead?: (offset: number) => void;
  stretchSize?: number;
}

/** An escape spells one UTF-16 unit in six bytes. */
const MAX_BYTES_PER_UNIT = 6;
const ALL = 0xffffffff;

/**
 * Moves through a whole, valid document of any size, in a few megabytes. It takes and gives nodes,
 * which stay valid, so they can be kept and visited in any order. Moving on through the text is
 * quickest; a jump costs the reading of one block. What leaves a stretch is settled by the index.
 */
export class Cursor {
  readonly root: Node;
  readonly source: ByteSource;
  /** The stretches that are held. `addressOf` says where in it a range of the document is. */
  readonly memory: Uint8Array;
  /** The bytes, quotes included, of the key that `keyOf` last gave. */
  keySize = 0;
  readonly #index: SparseIndex;
  readonly #steps: Steps;
  readonly #wasm: Steps['wasm'];
  readonly #stretches: Stretches;
  readonly #keys: KeyCache;
  /** The member that `nextContainer` last came upon, which its caller is about to ask for. */
  #owner: Node = RECORDS;
  #ownedName: string | undefined;
  #ownedValue: Node = RECORDS;

  /** `module` is compiled from wasm/cursor. */
  constructor(
    module: WebAssembly.Module,
    source: ByteSource,
    index: SparseIndex,
    { root, onRead, stretchSize = STRETCH_SIZE }: CursorOptions = {},
  ) {
    this.source = source;
    this.#index = index;
    this.#steps = new Steps(module, (address, name) => this.#hasName(address, name));
    this.#wasm = this.#steps.wasm;
    this.memory = this.#steps.memory;
    this.#keys = new KeyCache(this.memory);
    this.#stretches = new Stretches(source, index, this.#steps, stretchSize, onRead);
    this.root = root ?? (index.records === 1 ? this.nodeFrom(0)! : RECORDS);
  }

  kindOf(node: Node): ValueKind {
    return kindOfByte(this.firstByte(node));
  }

  firstByte(node: Node): number {
    if (node === RECORDS) return OPEN_BRACKET;
    return this.memory[this.#stretches.at(node).addressOf(node)]!;
  }

  /** The offset just past a value. */
  endOf(node: Node): number {
    if (node === RECORDS) return this.source.size;
    const stretch = this.#stretches.at(node);
    const address = stretch.addressOf(node);
    const end = this.#wasm.skip(address);
    if (end === 0) return this.#endOfSpan(this.#spanAt(stretch, address));
    return end > stretch.standIn ? stretch.end : end - stretch.shift;
  }

  sizeOf(node: Node): number {
    return this.endOf(node) - Math.max(node, 0);
  }

  /** The first item of an array, or the value of an object's first member. */
  firstChild(node: Node): Node | undefined {
    return isOpener(this.firstByte(node)) ? this.nodeFrom(node + 1) : undefined;
  }

  /** The next item, record or member's value. Members with duplicate keys are all visited. */
  nextSibling(node: Node): Node | undefined {
    const stretch = this.#stretches.at(node);
    const next = this.#wasm.next(stretch.addressOf(node));
    return next === 0 ? this.nodeFrom(this.endOf(node)) : this.#nodeAt(stretch, next);
  }

  /** For loops that do much with each child. `firstChild` and `nextSibling` are quicker. */
  *children(node: Node): Generator<Node> {
    for (let child = this.firstChild(node); child !== undefined; child = this.nextSibling(child)) {
      yield child;
    }
  }

  /** One step of a path: an object's member, or an array's item, from the end if it is negative. */
  child(node: Node, step: string | number): Node | undefined {
    if (typeof step === 'string') return this.member(node, step);
    if (this.firstByte(node) !== OPEN_BRACKET) return undefined;
    return this.childAt(node, step < 0 ? this.lengthOf(node) + step : step);
  }

  /** How many children a value has. */
  lengthOf(node: Node): number {
    if (node === RECORDS) return this.#index.records;
    const stretch = this.#stretches.at(node);
    const address = stretch.addressOf(node);
    if (!isOpener(this.memory[address])) return 0;
    if (this.#wasm.enter(address, ALL) !== 0) return this.#steps.second;
    return this.#index.spans.get(this.#spanAt(stretch, address), 'children');
  }

  /** A child of an array or object by its position, from 0. A far one costs no more than a near one. */
  childAt(node: Node, position: number): Node | undefined {
    if (position < 0) return undefined;
    if (node === RECORDS) return this.#childOfSpan(node, -1, position);
    const stretch = this.#stretches.at(node);
    const address = stretch.addressOf(node);
    if (!isOpener(this.memory[address])) return undefined;
    const child = this.#wasm.enter(address, Math.min(position, ALL));
    if (child !== 0) return this.#nodeAt(stretch, child);
    return this.#childOfSpan(node, this.#spanAt(stretch, address), position);
  }

  /** The value of an object's member. Of duplicate keys the last wins, as in JSON.parse. */
  member(node: Node, name: string): Node | undefined {
    if (node === this.#owner && name === this.#ownedName) return this.#ownedValue;
    if (this.firstByte(node) !== OPEN_BRACE) return undefined;
    let found: Node | undefined;
    for (let from = node + 1; ;) {
      const stretch = this.#stretches.at(from);
      const value = this.#wasm.findMember(stretch.gapAt(from), this.#steps.patternOf(name));
      if (value !== 0) found = stretch.offsetOf(value);
      const stop = this.#steps.second;
      const byte = this.memory[stop];
      if (isCloser(byte)) return found;
      from = byte === END ? stretch.end : this.endOf(stretch.offsetOf(stop));
    }
  }

  /**
   * The first array or object that starts from one offset up to another, at any depth. Given a
   * name, it passes over arrays, and over nearly all objects that lack such a member.
   */
  nextContainer(from: number, end: number, name?: string): Node | undefined {
    for (let at = from; at < end;) {
      const stretch = this.#stretches.at(at);
      const pattern = name === undefined ? 0 : this.#steps.patternOf(name);
      const limit = end < stretch.end ? stretch.addressOf(end) : stretch.limit;
      const found = this.#wasm.findContainer(stretch.addressOf(at), limit, pattern);
      at = stretch.end;
      if (found === 0) continue;
      const container = stretch.offsetOf(found);
      if (name !== undefined && this.#steps.second !== 0) {
        this.#owner = container;
        this.#ownedName = name;
        this.#ownedValue = stretch.offsetOf(this.#steps.second);
      }
      return container;
    }
    return undefined;
  }

  /** What the key of a member means. The node must be the value of a member. */
  keyOf(node: Node): string {
    const stretch = this.#stretches.at(node);
    const address = stretch.addressOf(node);
    if (address < stretch.standIn) {
      const start = this.#wasm.keyBefore(address);
      this.keySize = this.#steps.second - start;
      return this.#keys.meaning(start, start + this.keySize);
    }
    const { start, end } = this.keyRangeOf(node);
    this.keySize = end - start;
    return meaningOf(decodeUtf8(this.source.read(start, end)));
  }

  /** Where a member's key is, quotes included. */
  keyRangeOf(node: Node): { start: number; end: number } {
    const { checkpoints } = this.#index;
    const stretch = this.#stretches.at(node);
    const address = stretch.addressOf(node);
    if (address >= stretch.standIn) {
      const { closing } = stretch;
      return {
        start: checkpoints.get(closing, 'keyStart'),
        end: checkpoints.get(closing, 'keyEnd'),
      };
    }
    const start = this.#wasm.keyBefore(address) - stretch.shift;
    return { start, end: this.#steps.second - stretch.shift };
  }

  /**
   * Where a range of the document starts in `memory`, until the cursor is next used. It is -1 for a
   * range that is not held whole, such as a very long string or a container that leaves its stretch.
   */
  addressOf(start: number, end: number): number {
    const { heldEnd, shift } = this.#stretches.at(start);
    return end > heldEnd ? -1 : start + shift;
  }

  /** A range of the document. The bytes are valid only until the cursor is next used. */
  read(start: number, end: number): Uint8Array {
    const address = this.addressOf(start, end);
    if (address < 0) return this.source.read(start, end);
    return this.memory.subarray(address, address + end - start);
  }

  /** A value as it is spelled. It is read whole, so check the size of one that may be long. */
  textOf(node: Node): string {
    return decodeUtf8(this.read(Math.max(node, 0), this.endOf(node)));
  }

  /** The next value from the end of another, or from inside a bracket, unless the container ends. */
  nodeFrom(offset: number): Node | undefined {
    if (offset >= this.source.size) return undefined;
    const stretch = this.#stretches.at(offset);
    return this.#nodeAt(stretch, this.#wasm.valueFrom(stretch.gapAt(offset)));
  }

  #nodeAt(stretch: Stretch, address: number): Node | undefined {
    const byte = this.memory[address];
    if (byte === END) return this.nodeFrom(stretch.end);
    return isCloser(byte) ? undefined : stretch.offsetOf(address);
  }

  /** For the records, the span is -1. */
  #childOfSpan(node: Node, span: number, position: number): Node | undefined {
    if (position >= this.lengthOf(node)) return undefined;
    const near = this.#checkpointBefore(node, span, position);
    const first = this.nodeFrom(near.offset)!;
    const stretch = this.#stretches.at(first);
    return stretch.offsetOf(this.#wasm.walk(stretch.addressOf(first), position - near.position));
  }

  /** The span of a container that goes on past its stretch. */
  #spanAt(stretch: Stretch, opener: number): number {
    const { checkpoints, spans } = this.#index;
    let span = checkpoints.get(stretch.closing, 'span');
    for (let level = this.#wasm.unclosedWithin(opener); level > 0; level--) {
      span = spans.get(span, 'parent');
    }
    return span;
  }

  #endOfSpan(span: number): number {
    const { checkpoints, spans } = this.#index;
    const block = this.#index.blockOfRow(spans.get(span, 'lastRow'));
    const offset = checkpoints.get(block, 'offset');
    const level = spans.get(checkpoints.get(block, 'span'), 'depth') - spans.get(span, 'depth');
    const stretch = this.#stretches.at(offset);
    return stretch.offsetOf(this.#wasm.closerFrom(stretch.gapAt(offset), level)) + 1;
  }

  /** A place between two children of a span, in the block in which the wanted child starts. */
  #checkpointBefore(
    node: Node,
    span: number,
    wanted: number,
  ): { offset: number; position: number } {
    const { checkpoints, spans } = this.#index;
    const first = checkpoints.findLast('offset', node) + 1;
    const last =
      span < 0 ? checkpoints.length - 1 : this.#index.blockOfRow(spans.get(span, 'lastRow'));
    const openChild = (checkpoint: number): number | undefined => {
      let child = checkpoints.get(checkpoint, 'span');
      if (child === span) return undefined;
      while (spans.get(child, 'parent') !== span) child = spans.get(child, 'parent');
      return child;
    };
    const begun = (checkpoint: number): number => {
      const child = openChild(checkpoint);
      if (child === undefined) return checkpoints.get(checkpoint, 'values');
      return spans.get(child, 'position') + 1;
    };
    const checkpoint = first + lastAtMost(last - first + 1, (at) => begun(first + at), wanted);
    if (checkpoint < first) return { offset: node + 1, position: 0 };
    const child = openChild(checkpoint);
    const offset =
      child === undefined ? checkpoints.get(checkpoint, 'offset') : this.#endOfSpan(child);
    return { offset, position: begun(checkpoint) };
  }

  #hasName(address: number, name: string): boolean {
    const node = this.#stretches.latest.offsetOf(address);
    const { start, end } = this.keyRangeOf(node);
    return end - start - 2 <= name.length * MAX_BYTES_PER_UNIT && this.keyOf(node) === name;
  }
}
