import { closerOf, isCloser, isOpener, isWhitespace, OPEN_BRACE, QUOTE, stringEnd } from './bytes';
import type { ByteSource } from './source';
import type { SparseIndex } from './sparse-index';
import { nextToken, tokenEnd } from './tokenizer';

/** A container that is open at the point that a scan has reached. */
interface Frame {
  /** The id of its first row, or -1 for the document itself. */
  row: number;
  depth: number;
  isObject: boolean;
  children: number;
  position: number;
  parent: Frame | undefined;
  /** Its span if it began before the block, so that its parent can be looked up; otherwise -1. */
  span: number;
}

/**
 * The rows between two checkpoints, found by scanning bytes that the indexer has validated. Every
 * array has one item per row. Offsets are those of the document.
 */
export class Block {
  readonly offset: number;
  readonly firstRow: number;
  readonly length: number;
  /** From `offset` on. A long last row may reach past them. */
  readonly bytes: Uint8Array;
  readonly firstByte: Uint8Array;
  readonly level: Uint16Array;
  /** -1 for a row without a key. */
  readonly keyStart: Float64Array;
  readonly keyEnd: Float64Array;
  readonly valueStart: Float64Array;
  readonly valueEnd: Float64Array;
  readonly position: Float64Array;
  readonly parent: Float64Array;
  /** The row at the container's other end; for an opening row, 0 unless that is in the block. */
  readonly partner: Float64Array;
  /** On an opening row, how many children begin in the block. */
  readonly children: Uint16Array;

  /** Its last row as it was when the block was scanned, if that had not ended. */
  readonly arriving: SparseIndex['arriving'];

  readonly #index: SparseIndex;
  #frame: Frame;

  constructor(source: ByteSource, index: SparseIndex, block: number) {
    const { checkpoints } = index;
    const isLast = block + 1 === checkpoints.length;
    this.#index = index;
    this.offset = checkpoints.get(block, 'offset');
    this.firstRow = checkpoints.get(block, 'row');
    const length = (isLast ? index.rows : checkpoints.get(block + 1, 'row')) - this.firstRow;
    this.length = length;
    this.arriving = isLast ? index.arriving : undefined;
    const end = Math.max(this.offset + index.spacing, this.arriving?.start ?? 0) + 256;
    this.bytes = source.read(this.offset, end);
    this.firstByte = new Uint8Array(length);
    this.level = new Uint16Array(length);
    this.keyStart = new Float64Array(length).fill(-1);
    this.keyEnd = new Float64Array(length);
    this.valueStart = new Float64Array(length);
    this.valueEnd = new Float64Array(length);
    this.position = new Float64Array(length);
    this.parent = new Float64Array(length);
    this.partner = new Float64Array(length);
    this.children = new Uint16Array(length);
    this.#frame = this.#frameOf(checkpoints.get(block, 'span'), checkpoints.get(block, 'values'));

    this.#scan(isLast ? length : length - 1);
    if (!isLast) this.#copyLastRow(block + 1);
    if (this.arriving) this.valueEnd[length - 1] = this.arriving.end;
  }

  opens(row: number): boolean {
    return isOpener(this.firstByte[row]!) && this.valueEnd[row]! - this.valueStart[row]! === 1;
  }

  closes(row: number): boolean {
    return isCloser(this.firstByte[row]!);
  }

  #scan(count: number): void {
    const { bytes, offset } = this;
    let at = 0;
    for (let row = 0; row < count; row++) {
      at = nextToken(bytes, at);
      if (this.#frame.isObject && bytes[at] === QUOTE) {
        this.keyStart[row] = offset + at;
        at = stringEnd(bytes, at);
        this.keyEnd[row] = offset + at;
        at = nextToken(bytes, at);
      }
      const start = at;
      at = valueEnd(bytes, start);
      this.#add(row, bytes[start]!, offset + start, offset + at);
    }
  }

  /** The row before a checkpoint can be huge, so the checkpoint says where its tokens are. */
  #copyLastRow(checkpoint: number): void {
    const { checkpoints } = this.#index;
    const row = this.length - 1;
    const firstByte = checkpoints.get(checkpoint, 'firstByte');
    if (this.#frame.isObject && !isCloser(firstByte)) {
      this.keyStart[row] = checkpoints.get(checkpoint, 'keyStart');
      this.keyEnd[row] = checkpoints.get(checkpoint, 'keyEnd');
    }
    const start = checkpoints.get(checkpoint, 'valueStart');
    this.#add(row, firstByte, start, checkpoints.get(checkpoint, 'offset'));
  }

  #add(row: number, firstByte: number, start: number, end: number): void {
    const frame = this.#frame;
    this.firstByte[row] = firstByte;
    this.valueStart[row] = start;
    this.valueEnd[row] = end;
    this.level[row] = frame.depth + 1;
    if (isCloser(firstByte)) return this.#close(row, frame);

    const position = frame.children++;
    this.position[row] = position;
    this.parent[row] = frame.row;
    if (frame.row >= this.firstRow) this.children[frame.row - this.firstRow] = frame.children;
    if (!this.opens(row)) return;
    this.#frame = {
      row: this.firstRow + row,
      depth: frame.depth + 1,
      isObject: firstByte === OPEN_BRACE,
      children: 0,
      position,
      parent: frame,
      span: -1,
    };
  }

  #close(row: number, frame: Frame): void {
    this.#frame =
      frame.parent ??
      this.#frameOf(this.#index.spans.get(frame.span, 'parent'), frame.position + 1);
    this.position[row] = frame.position;
    this.parent[row] = this.#frame.row;
    this.partner[row] = frame.row;
    if (frame.row >= this.firstRow) this.partner[frame.row - this.firstRow] = this.firstRow + row;
  }

  #frameOf(span: number, children: number): Frame {
    const { spans } = this.#index;
    const isDocument = span < 0;
    return {
      row: isDocument ? -1 : spans.get(span, 'firstRow'),
      depth: isDocument ? -1 : spans.get(span, 'depth'),
      isObject: !isDocument && spans.get(span, 'isObject') === 1,
      children,
      position: isDocument ? 0 : spans.get(span, 'position'),
      parent: undefined,
      span,
    };
  }
}

/** The end of a scalar, a bracket, or an empty container. */
export function valueEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (!isOpener(first)) return tokenEnd(bytes, start);
  let next = start + 1;
  while (next < bytes.length && isWhitespace(bytes[next]!)) next++;
  return bytes[next] === closerOf(first) ? next + 1 : start + 1;
}
