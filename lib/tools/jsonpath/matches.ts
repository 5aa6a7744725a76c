import { CLOSE_BRACKET, COMMA, OPEN_BRACKET } from '../../document/bytes';
import type { ByteSource } from '../../document/source';
import type { Cursor } from './filter';
import type { Node, Nodes } from './nodes';
import { QueryFault } from './syntax';

/** Matches past this many are in the result, but their places are not kept. */
const MAX_LINKED_MATCHES = 2_000_000;
/** How much larger than its document a result may be. Descendants repeat their contents. */
const MAX_GROWTH_BYTES = 2_000_000_000;

const PART_SIZE = 1024 * 1024;
/** A longer value is not copied: the result refers to the document's own bytes. */
const LONGEST_COPY = 128 * 1024;

export interface Matches {
  /** An array of the matched values, as they are spelled. */
  json: Blob;
  count: number;
  /** Where each match starts in the document; -1 for the whole of JSON Lines. */
  offsets: Float64Array;
}

export function gatherMatches(next: Cursor, nodes: Nodes, body: Blob, source: ByteSource): Matches {
  const output = new Output(body, source);
  const offsets: number[] = [];
  let count = 0;

  function writeRecords(root: Node): void {
    let record = root + 1;
    for (let at = 0; at < nodes.lengthOf(root); at++, record = nodes.after(record)) {
      output.byte(at === 0 ? OPEN_BRACKET : COMMA);
      output.range(nodes.rangeOf(record));
    }
    output.byte(CLOSE_BRACKET);
  }

  output.byte(OPEN_BRACKET);
  for (let node = next(); node !== undefined; node = next()) {
    if (count++ > 0) output.byte(COMMA);
    const range = nodes.rangeOf(node);
    if (count <= MAX_LINKED_MATCHES) offsets.push(node < 0 ? -1 : range.start);
    if (node < 0) writeRecords(node);
    else output.range(range);
  }
  output.byte(CLOSE_BRACKET);
  return { json: output.finish(), count, offsets: Float64Array.from(offsets) };
}

class Output {
  readonly #parts: Blob[] = [];
  readonly #buffer = new Uint8Array(PART_SIZE);
  #filled = 0;
  #size = 0;

  constructor(
    readonly body: Blob,
    readonly source: ByteSource,
  ) {}

  byte(byte: number): void {
    if (this.#filled === PART_SIZE) this.#flush();
    this.#buffer[this.#filled++] = byte;
  }

  range({ start, end }: { start: number; end: number }): void {
    const length = end - start;
    if (length > LONGEST_COPY || this.#filled + length > PART_SIZE) this.#flush();
    if (length > LONGEST_COPY) return this.#add(this.body.slice(start, end));
    this.#buffer.set(this.source.read(start, end), this.#filled);
    this.#filled += length;
  }

  finish(): Blob {
    this.#flush();
    return new Blob(this.#parts);
  }

  #flush(): void {
    this.#add(new Blob([this.#buffer.slice(0, this.#filled)]));
    this.#filled = 0;
  }

  #add(part: Blob): void {
    this.#size += part.size;
    if (this.#size > this.body.size + MAX_GROWTH_BYTES) throw new QueryFault('resultSize');
    this.#parts.push(part);
  }
}
