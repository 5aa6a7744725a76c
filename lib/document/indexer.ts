import { MAX_DEPTH, PROBLEM_CODES, type Problem } from './problem';
import { CHECKPOINT_SPACING, SparseIndex, type Checkpoint } from './sparse-index';

/** The exports of wasm/index.ts. */
interface IndexerExports {
  memory: WebAssembly.Memory;
  CAPACITY: { value: number };
  LEVEL_COUNTS: { value: number };
  problem: { value: number };
  line: { value: number };
  column: { value: number };
  depth: { value: number };
  maxDepth: { value: number };
  configure(spacing: number, lines: boolean, byteOrderMark: boolean): void;
  inputAddress(): number;
  write(length: number): void;
  finish(): void;
  offset(): number;
  rowCount(): number;
  openRowAt(depth: number): number;
  isObjectAt(depth: number): number;
  valuesAt(depth: number): number;
}

export interface IndexerOptions {
  /** Accept further values, each after a line feed. */
  lines?: boolean;
  /** Skip a UTF-8 byte order mark. */
  byteOrderMark?: boolean;
  spacing?: number;
}

type LastRow = Pick<Checkpoint, 'keyStart' | 'keyEnd' | 'valueStart' | 'offset' | 'firstByte'>;

/** Validates one document and builds its index, from chunks that may end anywhere. */
export class Indexer {
  readonly index: SparseIndex;
  /** The first thing that is wrong. Later input is ignored. */
  problem: Problem | undefined;

  readonly #wasm: IndexerExports;
  readonly #memory: Uint8Array;
  readonly #levelCounts: Uint32Array;
  /** The spans that are open, outermost first. */
  readonly #openSpans: number[] = [];

  constructor(module: WebAssembly.Module, options: IndexerOptions = {}) {
    const { lines = false, byteOrderMark = false, spacing = CHECKPOINT_SPACING } = options;
    this.index = new SparseIndex(spacing);
    const rows = {
      checkpoint: (...[keyStart, keyEnd, valueStart, offset, firstByte, level]: number[]): void =>
        this.#addCheckpoint({ keyStart, keyEnd, valueStart, offset, firstByte } as LastRow, level!),
      spanEnded: (lastRow: number, children: number): void => this.#endSpan(lastRow, children),
    };
    const wasm = new WebAssembly.Instance(module, { rows }).exports as unknown as IndexerExports;
    wasm.configure(spacing, lines, byteOrderMark);
    this.#wasm = wasm;
    this.#memory = new Uint8Array(wasm.memory.buffer);
    this.#levelCounts = new Uint32Array(wasm.memory.buffer, wasm.LEVEL_COUNTS.value, MAX_DEPTH + 2);
  }

  write(bytes: Uint8Array): void {
    if (this.index.ended) return;
    const wasm = this.#wasm;
    const capacity = wasm.CAPACITY.value;
    for (let start = 0; start < bytes.length && !wasm.problem.value; start += capacity) {
      const chunk = bytes.subarray(start, start + capacity);
      this.#memory.set(chunk, wasm.inputAddress());
      wasm.write(chunk.length);
    }
    this.#publish();
  }

  finish(): void {
    if (this.index.ended) return;
    this.#wasm.finish();
    this.#publish();
    this.index.ended = true;
  }

  #publish(): void {
    const { index } = this;
    const wasm = this.#wasm;
    index.rows = wasm.rowCount();
    index.records = wasm.valuesAt(0);
    index.maxDepth = wasm.maxDepth.value;
    this.#openSpans.forEach((span, depth) => {
      index.spans.set(span, 'children', wasm.valuesAt(depth + 1));
    });
    const code = PROBLEM_CODES[wasm.problem.value - 1];
    if (!code) return;
    index.ended = true;
    const { line, column } = wasm;
    this.problem = { code, offset: wasm.offset(), line: line.value, column: column.value };
  }

  #addCheckpoint(lastRow: LastRow, level: number): void {
    const depth = this.#wasm.depth.value;
    while (this.#openSpans.length < depth) this.#startSpan();

    // From one row to the next the level moves by at most one, so a block's levels have no gaps.
    const counts = this.#levelCounts;
    let lowestLevel = level;
    let pastHighest = level;
    while (lowestLevel > 0 && counts[lowestLevel - 1]) lowestLevel--;
    while (counts[pastHighest]) pastHighest++;

    const row = this.#wasm.rowCount();
    const span = this.#openSpans.at(-1) ?? -1;
    const values = this.#wasm.valuesAt(depth);
    const checkpoint = Object.assign(lastRow, { row, span, values, lowestLevel });
    this.index.addCheckpoint(checkpoint, counts.subarray(lowestLevel, pastHighest));
    counts.fill(0, lowestLevel, pastHighest);
  }

  #startSpan(): void {
    const wasm = this.#wasm;
    const depth = this.#openSpans.length;
    const span = this.index.spans.push({
      firstRow: wasm.openRowAt(depth),
      lastRow: Infinity,
      children: 0,
      parent: this.#openSpans.at(-1) ?? -1,
      position: wasm.valuesAt(depth) - 1,
      depth,
      isObject: wasm.isObjectAt(depth),
    });
    this.#openSpans.push(span);
  }

  #endSpan(lastRow: number, children: number): void {
    const span = this.#openSpans.pop()!;
    this.index.spans.set(span, 'lastRow', lastRow);
    this.index.spans.set(span, 'children', children);
  }
}
