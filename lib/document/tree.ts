import { Block } from './block';
import { decodeUtf8 } from './bytes';
import { kindOfByte, type Row, type Token } from './row';
import type { ByteSource } from './source';
import type { SparseIndex } from './sparse-index';
import { lastAtMost } from './number-table';
import { meaningOf, readToken } from './token';

/** Roughly what the scanned blocks may hold between them, and what a row of one costs. */
const CACHE_BYTES = 12 * 1024 * 1024;
const BYTES_PER_ROW = 61;

export interface Extent {
  depth: number;
  /** Infinity for a container that has not ended. */
  lastRow: number;
  children: number;
}

/** A document's rows by id, with nothing folded. The cost of each call is that of a block or two. */
export class Tree {
  readonly source: ByteSource;
  readonly index: SparseIndex;
  /** Least recently used first. */
  readonly #blocks = new Map<number, Block>();
  #cachedBytes = 0;
  #latest: Block | undefined;

  constructor(source: ByteSource, index: SparseIndex) {
    this.source = source;
    this.index = index;
  }

  /** Empties the cache of scanned blocks. */
  forgetBlocks(): void {
    this.#blocks.clear();
    this.#cachedBytes = 0;
  }

  block(number: number): Block {
    const { checkpoints, rows } = this.index;
    const isFinal = number + 1 < checkpoints.length;
    const end = isFinal ? checkpoints.get(number + 1, 'row') : rows;
    let block = this.#forget(number);
    const arriving = isFinal ? undefined : this.index.arriving;
    if (!block || block.firstRow + block.length !== end || block.arriving !== arriving) {
      block = new Block(this.source, this.index, number);
    }
    for (const oldest of this.#blocks.keys()) {
      if (this.#cachedBytes < CACHE_BYTES) break;
      this.#forget(oldest);
    }
    this.#blocks.set(number, block);
    this.#cachedBytes += costOf(block);
    // The last block may still grow, so it is checked each time.
    if (isFinal || this.index.ended) this.#latest = block;
    return block;
  }

  blockOf(row: number): Block {
    const latest = this.#latest;
    if (latest && row >= latest.firstRow && row < latest.firstRow + latest.length) return latest;
    if (!(row >= 0 && row < this.index.rows)) throw new RangeError(`There is no row ${row}`);
    return this.block(this.index.blockOfRow(row));
  }

  /** The first row of the value that a row belongs to. */
  firstRowOf(row: number): number {
    const block = this.blockOf(row);
    const at = row - block.firstRow;
    return block.closes(at) ? block.partner[at]! : row;
  }

  parentOf(row: number): number {
    const span = this.index.spanOpenedBy(row);
    if (span >= 0) {
      const parent = this.index.spans.get(span, 'parent');
      return parent < 0 ? -1 : this.index.spans.get(parent, 'firstRow');
    }
    const block = this.blockOf(row);
    return block.parent[row - block.firstRow]!;
  }

  /** The value that starts on a row; -1 stands for the document, whose children are its records. */
  extentOf(firstRow: number): Extent {
    const { spans, records, rows } = this.index;
    if (firstRow < 0) return { depth: -1, lastRow: rows, children: records };
    const span = this.index.spanOpenedBy(firstRow);
    if (span >= 0) {
      return {
        depth: spans.get(span, 'depth'),
        lastRow: spans.get(span, 'lastRow'),
        children: spans.get(span, 'children'),
      };
    }
    const block = this.blockOf(firstRow);
    const at = firstRow - block.firstRow;
    const lastRow = block.opens(at) ? block.partner[at] || Infinity : firstRow;
    return { depth: block.level[at]!, lastRow, children: block.children[at]! };
  }

  /** The last row of the value that starts on a row. Quicker than `extentOf` within a block. */
  lastRowOf(firstRow: number): number {
    const block = this.blockOf(firstRow);
    const at = firstRow - block.firstRow;
    return block.opens(at) ? block.partner[at] || this.extentOf(firstRow).lastRow : firstRow;
  }

  /** The first row of each child of a container, or of each record for -1. */
  *childrenOf(firstRow: number): Generator<number> {
    const { children } = this.extentOf(firstRow);
    let child = firstRow + 1;
    for (let position = 0; position < children; position++) {
      yield child;
      child = this.extentOf(child).lastRow + 1;
    }
  }

  /** The bytes of the value that starts on a row; `end` is Infinity until it has ended. */
  rangeOf(firstRow: number): { start: number; end: number } {
    const block = this.blockOf(firstRow);
    const start = block.valueStart[firstRow - block.firstRow]!;
    const lastRow = this.lastRowOf(firstRow);
    if (lastRow === Infinity) return { start, end: Infinity };
    const lastBlock = this.blockOf(lastRow);
    return { start, end: lastBlock.valueEnd[lastRow - lastBlock.firstRow]! };
  }

  /** The first row that ends after a byte, or else the last row. */
  rowAt(offset: number): number {
    const block = this.block(this.index.checkpoints.findLast('offset', offset));
    const before = lastAtMost(block.length, (at) => block.valueEnd[at]!, offset) + 1;
    return Math.max(Math.min(block.firstRow + before, this.index.rows - 1), 0);
  }

  /** A member's whole key, quotes included. */
  keyBytes(row: number): Uint8Array {
    const block = this.blockOf(row);
    const at = row - block.firstRow;
    return this.#read(block, block.keyStart[at]!, block.keyEnd[at]!);
  }

  keyOf(row: number): string {
    return meaningOf(decodeUtf8(this.keyBytes(row)));
  }

  /** The row as it reads when it is neither folded nor a duplicate. */
  row(id: number): Row {
    const block = this.blockOf(id);
    const at = id - block.firstRow;
    const part = block.opens(at) ? 'open' : block.closes(at) ? 'close' : 'leaf';
    const kind = kindOfByte(block.firstByte[at]!);
    const firstRow = this.firstRowOf(id);
    const { depth, lastRow, children } = this.extentOf(firstRow);
    const parent = block.parent[at]!;
    const position = block.position[at]!;
    const family = this.extentOf(parent);
    const familyEnded = this.index.ended || (parent >= 0 && family.lastRow < Infinity);
    const row: Row = {
      id,
      depth,
      part,
      kind,
      value: this.#valueToken(block, at),
      position,
      siblings: familyEnded ? family.children : -1,
      parent,
      firstRow,
      lastRow: block.arriving && at === block.length - 1 ? Infinity : lastRow,
      children,
      comma: parent >= 0 && position + 1 < family.children,
      duplicate: false,
      folded: false,
    };
    const keyStart = block.keyStart[at]!;
    if (keyStart >= 0) row.key = this.token(block, keyStart, block.keyEnd[at]!);
    return row;
  }

  /** A key or scalar of a block's row, cut after `limit` bytes. */
  token(block: Block, start: number, end: number, limit?: number): Token {
    return readToken((from, to) => this.#read(block, from, to), start, end, limit);
  }

  #valueToken(block: Block, at: number): Token {
    const start = block.valueStart[at]!;
    const end = block.valueEnd[at]!;
    const first = block.firstByte[at]!;
    const kind = kindOfByte(first);
    if (kind !== 'object' && kind !== 'array') return this.token(block, start, end);
    const empty = kind === 'object' ? '{}' : '[]';
    return { text: end - start > 1 ? empty : String.fromCharCode(first), start, end, cut: false };
  }

  #read({ bytes, offset }: Block, start: number, end: number): Uint8Array {
    if (end > offset + bytes.length) return this.source.read(start, end);
    return bytes.subarray(start - offset, end - offset);
  }

  #forget(number: number): Block | undefined {
    const block = this.#blocks.get(number);
    if (block) this.#cachedBytes -= costOf(block);
    this.#blocks.delete(number);
    return block;
  }
}

function costOf(block: Block): number {
  return block.bytes.length + block.length * BYTES_PER_ROW;
}
