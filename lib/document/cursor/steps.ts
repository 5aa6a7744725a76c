import { BACKSLASH } from '../bytes';

/** The exports of wasm/cursor/index.ts, which explains them. All places are addresses. */
interface StepExports {
  memory: WebAssembly.Memory;
  SLOTS: { value: number };
  SLOT_SIZE: { value: number };
  TEXT: { value: number };
  SECOND: { value: number };
  PATTERNS: { value: number };
  PATTERN_SIZE: { value: number };
  PATTERN_COUNT: { value: number };
  mark(slot: number, length: number): void;
  closerFrom(at: number, level: number): number;
  skip(value: number): number;
  unclosedWithin(opener: number): number;
  valueFrom(at: number): number;
  next(value: number): number;
  walk(value: number, count: number): number;
  enter(opener: number, count: number): number;
  keyBefore(value: number): number;
  findMember(at: number, pattern: number): number;
  findContainer(at: number, limit: number, pattern: number): number;
}

/** The byte that follows a stretch in memory. */
export const END = 0x7f;

const encoder = new TextEncoder();

/** An instance of the SIMD steps, with its memory and the names that it looks for. */
export class Steps {
  readonly wasm: StepExports;
  readonly memory: Uint8Array;
  readonly #second: Uint32Array;
  readonly #patterns = new Map<string, number>();
  /** The latest name, and its pattern. */
  #name: string | undefined;
  #pattern = 0;

  /** `hasName` settles whether a key that is escaped, or very long, means a name. */
  constructor(module: WebAssembly.Module, hasName: (value: number, name: string) => boolean) {
    const index = { isWanted: (value: number) => hasName(value, this.#name!) };
    this.wasm = new WebAssembly.Instance(module, { index }).exports as unknown as StepExports;
    this.memory = new Uint8Array(this.wasm.memory.buffer);
    this.#second = new Uint32Array(this.wasm.memory.buffer, this.wasm.SECOND.value, 1);
  }

  /** The second result of the latest step. */
  get second(): number {
    return this.#second[0]!;
  }

  /** The address of a name's pattern, for the step that comes next. */
  patternOf(name: string): number {
    if (name !== this.#name) this.#pattern = this.#patterns.get(name) ?? this.#addPattern(name);
    this.#name = name;
    return this.#pattern;
  }

  #addPattern(name: string): number {
    const { PATTERNS, PATTERN_SIZE, PATTERN_COUNT } = this.wasm;
    if (this.#patterns.size === PATTERN_COUNT.value) this.#patterns.clear();
    const address = PATTERNS.value + this.#patterns.size * PATTERN_SIZE.value;
    const spelling = encoder.encode(JSON.stringify(name).slice(1));
    // A character that must be escaped has several spellings, which share only their backslash.
    const escape = spelling.indexOf(BACKSLASH);
    const length = Math.min(escape < 0 ? spelling.length : escape + 1, PATTERN_SIZE.value - 2);
    const isWhole = length === spelling.length;
    this.memory.set([length, Number(isWhole), ...spelling.subarray(0, length)], address);
    this.#patterns.set(name, address);
    return address;
  }
}
