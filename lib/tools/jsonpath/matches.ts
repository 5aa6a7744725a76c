import { CLOSE_BRACKET, COMMA, OPEN_BRACKET } from '../../document/bytes';
import { RECORDS, type Cursor, type Node } from '../../document/cursor/cursor';

const PART_SIZE = 512 * 1024;
/** A longer value is not copied: the output refers to the document's own bytes. */
const LONGEST_COPY = 128 * 1024;
/** Below this, a loop copies bytes more quickly than a view of them can be made. */
const SHORT_COPY = 48;

/** Where matches go, as the text of one array. */
export interface MatchOutput {
  /** The bytes are valid only during the call. */
  write(bytes: Uint8Array<ArrayBuffer>): void;
  /** Writes a range of the document. */
  copy(start: number, end: number): void;
}

/** Writes nodes as the items of an array, each as it is spelled. */
export class MatchWriter {
  readonly #cursor: Cursor;
  readonly #output: MatchOutput;
  readonly #buffer = new Uint8Array(PART_SIZE);
  #filled = 0;
  /** The arrays that are open: that of the matches, and perhaps that of all the records. */
  #depth = 0;
  #isFirstItem = true;

  constructor(cursor: Cursor, output: MatchOutput) {
    this.#cursor = cursor;
    this.#output = output;
  }

  /** What would make the text whole, if it were cut off between two items. */
  get ending(): string {
    return ']'.repeat(this.#depth);
  }

  add(node: Node): void {
    if (node === RECORDS) return this.#addRecords();
    // All reading comes first, so that a flush that it brings about falls between two items.
    const cursor = this.#cursor;
    const end = cursor.endOf(node);
    const length = end - node;
    const address = length > LONGEST_COPY ? -1 : cursor.addressOf(node, end);
    this.#beginItem();
    if (address >= 0) return this.#copy(cursor.memory, address, length);
    if (length <= LONGEST_COPY) return this.#copy(cursor.source.read(node, end), 0, length);
    this.flush();
    this.#output.copy(node, end);
  }

  flush(): void {
    if (this.#filled > 0) this.#output.write(this.#buffer.subarray(0, this.#filled));
    this.#filled = 0;
  }

  finish(): void {
    if (this.#depth === 0) this.#open();
    this.#close();
    this.flush();
  }

  #addRecords(): void {
    this.#beginItem();
    this.#open();
    for (const record of this.#cursor.children(RECORDS)) this.add(record);
    this.#close();
  }

  #beginItem(): void {
    if (this.#depth === 0) this.#open();
    if (!this.#isFirstItem) this.#byte(COMMA);
    this.#isFirstItem = false;
  }

  #open(): void {
    this.#byte(OPEN_BRACKET);
    this.#depth++;
    this.#isFirstItem = true;
  }

  #close(): void {
    this.#byte(CLOSE_BRACKET);
    this.#depth--;
  }

  #byte(byte: number): void {
    if (this.#filled === PART_SIZE) this.flush();
    this.#buffer[this.#filled++] = byte;
  }

  #copy(bytes: Uint8Array, start: number, length: number): void {
    if (this.#filled + length > PART_SIZE) this.flush();
    const buffer = this.#buffer;
    const filled = this.#filled;
    if (length >= SHORT_COPY) buffer.set(bytes.subarray(start, start + length), filled);
    else for (let at = 0; at < length; at++) buffer[filled + at] = bytes[start + at]!;
    this.#filled += length;
  }
}
