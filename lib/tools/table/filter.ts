import { COMMA } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import { Searcher } from '../../document/search/searcher';
import { slicesOf } from '../../document/source';
import type { Pass } from '../resumable';
import { nodeAt } from './cells';
import type { Records } from './records';

const BATCH_SIZE = 256 * 1024;

/**
 * Marks with 1 each record whose cell at `path` has a value, at any depth, that contains the text.
 * It matches as the search does, with the same scanner, and ignores case.
 */
export function* markMatches(
  records: Records,
  path: Path,
  text: string,
  scanner: WebAssembly.Module,
): Pass<Uint8Array> {
  const sieve = new Sieve(records.cursor, records.count, text, scanner);
  yield* records.visitAll((item, record) => {
    const node = nodeAt(records.cursor, item, path);
    if (node !== undefined) sieve.add(node, record);
  });
  sieve.flush();
  return sieve.marks;
}

/** Searches many cells at a time, as one text in which a comma follows each. */
class Sieve {
  readonly marks: Uint8Array;
  readonly #cursor: Cursor;
  readonly #searcher: Searcher;
  readonly #batch = new Uint8Array(BATCH_SIZE);
  #filled = 0;
  /** How much the searcher has been given. */
  #searched = 0;
  /** For each cell of the batch, its record and where it ends in the searcher's text. */
  #records: number[] = [];
  #ends: number[] = [];
  /** The cell of the latest match. */
  #cell = 0;

  constructor(cursor: Cursor, count: number, text: string, scanner: WebAssembly.Module) {
    const query = { text, scope: 'values', caseSensitive: false, regex: false } as const;
    this.marks = new Uint8Array(count);
    this.#cursor = cursor;
    this.#searcher = new Searcher(scanner, query, (offset) => {
      while (offset >= this.#ends[this.#cell]!) this.#cell++;
      this.marks[this.#records[this.#cell]!] = 1;
    });
  }

  add(node: Node, record: number): void {
    const end = this.#cursor.endOf(node);
    const size = end - node;
    if (this.#filled + size >= BATCH_SIZE) this.flush();
    this.#records.push(record);
    this.#ends.push(this.#searched + this.#filled + size);
    if (size < BATCH_SIZE) {
      this.#batch.set(this.#cursor.read(node, end), this.#filled);
      this.#filled += size;
    } else {
      for (const slice of slicesOf(this.#cursor.source, node, end)) this.#searcher.write(slice);
      this.#searched += size;
    }
    this.#batch[this.#filled++] = COMMA;
  }

  flush(): void {
    this.#searcher.write(this.#batch.subarray(0, this.#filled));
    this.#searcher.finish();
    this.#searched += this.#filled;
    this.#records = [];
    this.#ends = [];
    this.#filled = this.#cell = 0;
  }
}
