import { MAX_DEPTH, PROBLEM_CODES, type Problem } from './problem';
import { CHECKPOINT_SPACING, spacingFor, SparseIndex } from './sparse-index';
import { TOKEN_LIMIT } from './row';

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
  write(length: number): number;
  finish(): void;
  offset(): number;
  rowCount(): number;
  openStringStart(): number;
  valuesAt(depth: number): number;
}

export interface IndexerOptions {
  /** Accept further values, each after a line feed. */
  lines?: boolean;
  /** Skip a UTF-8 byte order mark. */
  byteOrderMark?: boolean;
  spacing?: number;
}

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
      checkpoint: this.#addCheckpoint.bind(this),
      spanStarted: this.#startSpan.bind(this),
      spanEnded: this.#endSpan.bind(this),
    };
    const wasm = new WebAssembly.Instance(module, { rows }).exports as unknown as IndexerExports;
    wasm.configure(spacing, lines, byteOrderMark);
    this.#wasm = wasm;
    this.#memory = new Uint8Array(wasm.memory.buffer);
    this.#levelCounts = new Uint32Array(wasm.memory.buffer, wasm.LEVEL_COUNTS.value, MAX_DEPTH + 2);
  }

  /** How many containers are open. At a line feed, none means that a record has ended. */
  get depth(): number {
    return this.#wasm.depth.value;
  }

  write(bytes: Uint8Array): void {
    if (this.index.ended) return;
    const wasm = this.#wasm;
    const capacity = wasm.CAPACITY.value;
    for (let start = 0; start < bytes.length; start += capacity) {
      const chunk = bytes.subarray(start, start + capacity);
      this.#memory.set(chunk, wasm.inputAddress());
      if (!wasm.write(chunk.length)) break;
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
    const code = PROBLEM_CODES[wasm.problem.value - 1];
    index.arriving = code ? undefined : this.#arrivingString();
    const valuesAt = (depth: number): number =>
      wasm.valuesAt(depth) + Number(index.arriving !== undefined && depth === wasm.depth.value);
    index.rows = wasm.rowCount() + (index.arriving ? 1 : 0);
    index.records = valuesAt(0);
    index.maxDepth = wasm.maxDepth.value;
    this.#openSpans.forEach((span, depth) => {
      index.spans.set(span, 'children', valuesAt(depth + 1));
    });
    if (!code) return;
    index.ended = true;
    const { line, column } = wasm;
    this.problem = { code, offset: wasm.offset(), line: line.value, column: column.value };
  }

  /** A string gets its row once all that a row shows of it is there, unless a huge key leads to it. */
  #arrivingString(): SparseIndex['arriving'] {
    const { checkpoints, spacing } = this.index;
    const [start, end] = [this.#wasm.openStringStart(), this.#wasm.offset()];
    const isNear =
      start - checkpoints.get(checkpoints.length - 1, 'offset') < spacing + TOKEN_LIMIT;
    return start >= 0 && end - start > TOKEN_LIMIT && isNear ? { start, end } : undefined;
  }

  /** It runs every 32 KB, which at 2 GB/s leaves no time for objects or calls back into WASM. */
  #addCheckpoint(
    offset: number,
    row: number,
    values: number,
    keyStart: number,
    keyEnd: number,
    valueStart: number,
    firstByte: number,
    level: number,
  ): void {
    // From one row to the next the level moves by at most one, so a block's levels have no gaps.
    const counts = this.#levelCounts;
    let lowestLevel = level;
    while (lowestLevel > 0 && counts[lowestLevel - 1]) lowestLevel--;
    let countsEnd = 0;
    for (let each = lowestLevel; counts[each]; counts[each++] = 0) {
      countsEnd = this.index.addLevelCount(counts[each]!);
    }
    const span = this.#openSpans.at(-1) ?? -1;
    this.index.checkpoints.push([
      offset,
      row,
      span,
      values,
      keyStart,
      keyEnd,
      valueStart,
      firstByte,
      lowestLevel,
      countsEnd,
    ]);
  }

  #startSpan(firstRow: number, position: number, isObject: number): void {
    const open = this.#openSpans;
    const parent = open.at(-1) ?? -1;
    open.push(
      this.index.spans.push([firstRow, Infinity, 0, parent, position, open.length, isObject]),
    );
  }

  #endSpan(lastRow: number, children: number): void {
    const span = this.#openSpans.pop()!;
    this.index.spans.set(span, 'lastRow', lastRow);
    this.index.spans.set(span, 'children', children);
  }
}

/** An indexer that only validates, and so keeps as small an index as there can be. */
export function checkerOf(module: WebAssembly.Module, lines = true): Indexer {
  return new Indexer(module, { lines, byteOrderMark: true, spacing: spacingFor(Infinity) });
}
