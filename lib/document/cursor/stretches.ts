import { closerOf, isCloser, isOpener, QUOTE, SPACE } from '../bytes';
import { readInto, WORD_SIZE, type ByteSource } from '../source';
import type { SparseIndex } from '../sparse-index';
import type { Steps } from './steps';

/** A stretch takes blocks until it has this many bytes. Two such, and a block, fit in a slot. */
export const STRETCH_SIZE = 512 * 1024;

/** A key that begins with an escape, so that the steps ask what it means. */
const STAND_IN_KEY = String.raw`"\\":`;
const encoder = new TextEncoder();

/**
 * Whole blocks of a document, held in a slot of the steps' memory and marked. A block's last row
 * can be of any length: a long one ends the stretch, and a few bytes of its kind stand in for it.
 */
export class Stretch {
  /** Its offsets in the document. */
  start = 0;
  end = 0;
  /** The checkpoint at its end; for the document's last stretch, the number of checkpoints. */
  closing = 0;
  /** An offset plus this is an address. */
  shift = 0;
  /** The bytes up to this offset are in memory. */
  heldEnd = 0;
  /** The address just past the last byte in memory. */
  limit = 0;
  /** The address of a long row's stand-in, or else the limit; and the offset that it stands for. */
  standIn = 0;
  standsFor = 0;

  constructor(readonly slot: number) {}

  addressOf(offset: number): number {
    if (offset <= this.heldEnd && offset < this.standsFor) return offset + this.shift;
    return offset <= this.standsFor ? this.standIn : this.limit;
  }

  /** The address of an offset between two rows, or just inside an empty container. */
  gapAt(offset: number): number {
    if (offset > this.standsFor) return this.standIn + 1;
    return Math.min(offset, this.heldEnd) + this.shift;
  }

  offsetOf(address: number): number {
    return address < this.standIn ? address - this.shift : this.standsFor;
  }
}

/** Reads a document a stretch at a time, and keeps the latest few. */
export class Stretches {
  readonly #source: ByteSource;
  readonly #index: SparseIndex;
  readonly #steps: Steps;
  readonly #size: number;
  readonly #onRead: ((offset: number) => void) | undefined;
  /** Most recently used first. */
  readonly #held: Stretch[];
  #latest: Stretch;

  constructor(
    source: ByteSource,
    index: SparseIndex,
    steps: Steps,
    size: number,
    onRead?: (offset: number) => void,
  ) {
    this.#source = source;
    this.#index = index;
    this.#steps = steps;
    this.#size = size;
    this.#onRead = onRead;
    this.#held = Array.from({ length: steps.wasm.SLOTS.value }, (_, slot) => new Stretch(slot));
    this.#latest = this.#held[0]!;
  }

  get latest(): Stretch {
    return this.#latest;
  }

  /** The stretch that holds a byte. It stays valid while fewer than three others are asked for. */
  at(offset: number): Stretch {
    const latest = this.#latest;
    return offset >= latest.start && offset < latest.end ? latest : this.#find(offset);
  }

  #find(offset: number): Stretch {
    if (!(offset >= 0 && offset < this.#source.size)) {
      throw new RangeError(`There is no byte ${offset}`);
    }
    const held = this.#held;
    let found = held.findIndex(({ start, end }) => offset >= start && offset < end);
    if (found < 0) {
      this.#onRead?.(offset);
      found = held.length - 1;
      this.#readAround(offset, held[found]!);
    }
    held.unshift(...held.splice(found, 1));
    return (this.#latest = held[0]!);
  }

  /** A jump reads one block. Reading on from a stretch reads twice as much as that one holds. */
  #readAround(offset: number, stretch: Stretch): void {
    const block = this.#index.checkpoints.findLast('offset', offset);
    for (const { start, end, heldEnd, closing } of this.#held) {
      if (end === 0 || end > offset) continue;
      const last = this.#lastBlock(closing, Math.min(2 * (heldEnd - start), this.#size));
      if (last >= block) return this.#read(stretch, closing, last);
    }
    this.#read(stretch, block, block);
  }

  #lastBlock(first: number, size: number): number {
    const { checkpoints } = this.#index;
    const wanted = checkpoints.get(first, 'offset') + size;
    let last = first;
    while (last + 1 < checkpoints.length && checkpoints.get(last + 1, 'offset') < wanted) last++;
    return last;
  }

  #read(stretch: Stretch, first: number, last: number): void {
    const { checkpoints, spacing } = this.#index;
    const { memory, wasm } = this.#steps;
    const closing = last + 1;
    const isFinal = closing === checkpoints.length;
    const start = checkpoints.get(first, 'offset');
    const end = isFinal ? this.#source.size : checkpoints.get(closing, 'offset');
    // Every row but the one before a checkpoint has ended by here.
    const shortRowsEnd = checkpoints.get(last, 'offset') + spacing;
    const isLong = end - shortRowsEnd > this.#size;
    const row = isLong && !isFinal ? this.#rowBefore(closing) : undefined;
    const heldEnd = isLong ? Math.min(shortRowsEnd, row?.start ?? end) : end;

    const slotStart = wasm.TEXT.value + stretch.slot * wasm.SLOT_SIZE.value;
    const address = slotStart + (start % WORD_SIZE);
    memory.fill(SPACE, slotStart, address);
    const target = memory.subarray(address, address + heldEnd - start);
    if (readInto(this.#source, target, start) < target.length) {
      throw new RangeError('The document has been cut short');
    }
    const shift = address - start;
    let limit = heldEnd + shift;
    if (row) limit += encoder.encodeInto(row.key + row.value, memory.subarray(limit)).written;
    wasm.mark(stretch.slot, limit - slotStart);

    Object.assign(stretch, { start, end, closing, shift, heldEnd, limit });
    stretch.standIn = limit - (row?.value.length ?? 0);
    stretch.standsFor = row ? checkpoints.get(closing, 'valueStart') : end;
  }

  /** Where the row before a checkpoint starts, and the text that stands in for it. */
  #rowBefore(checkpoint: number): { start: number; key: string; value: string } {
    const { checkpoints, spans } = this.#index;
    const firstByte = checkpoints.get(checkpoint, 'firstByte');
    const valueStart = checkpoints.get(checkpoint, 'valueStart');
    const opens = isOpener(firstByte) && checkpoints.get(checkpoint, 'offset') === valueStart + 1;
    const innermost = checkpoints.get(checkpoint, 'span');
    const parent = opens ? spans.get(innermost, 'parent') : innermost;
    const hasKey = !isCloser(firstByte) && parent >= 0 && spans.get(parent, 'isObject') === 1;
    const value = [firstByte];
    if (firstByte === QUOTE) value.push(QUOTE);
    else if (isOpener(firstByte) && !opens) value.push(closerOf(firstByte));
    return {
      start: hasKey ? checkpoints.get(checkpoint, 'keyStart') : valueStart,
      key: hasKey ? ` ${STAND_IN_KEY}` : ' ',
      value: String.fromCharCode(...value),
    };
  }
}
