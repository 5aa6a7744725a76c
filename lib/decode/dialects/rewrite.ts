import { MAX_FINDINGS, type Finding } from '../finding';
import type { JsonWriter } from '../json-writer';

export type Dialect = 'jsonc' | 'json-nan' | 'json5' | 'javascript' | 'python';

/** Each way to depart from strict JSON, and the narrowest dialect that has it. */
const DEPARTURES = {
  comment: 'jsonc',
  'trailing-comma': 'jsonc',
  'non-finite': 'json-nan',
  'signed-non-finite': 'json5',
  'single-quotes': 'json5',
  'unquoted-key': 'json5',
  'hex-number': 'json5',
  'bare-point': 'json5',
  'plus-sign': 'json5',
  'continued-line': 'json5',
  escape: 'json5',
  'needless-escape': 'json5',
  'control-character': 'json5',
  space: 'json5',
  call: 'javascript',
  'source-value': 'javascript',
  'python-word': 'python',
  'python-number': 'python',
  'python-string': 'python',
  'python-key': 'python',
  'joined-strings': 'python',
  repr: 'python',
  tuple: 'python',
  set: 'python',
} as const satisfies Record<string, Dialect>;

export type Departure = keyof typeof DEPARTURES;

/** Copies a text to the output, except for the places that a scan respells as strict JSON. */
export class Rewrite {
  readonly notes: Finding[] = [];
  readonly seen = new Set<Departure>();
  readonly dialect: Dialect;
  readonly #source: Uint8Array;
  readonly #output: JsonWriter | undefined;
  #copied: number;

  /** Without an output, the text is only checked. */
  constructor(dialect: Dialect, source: Uint8Array, start: number, output?: JsonWriter) {
    this.dialect = dialect;
    this.#source = source;
    this.#copied = start;
    this.#output = output;
  }

  get narrowest(): Dialect | 'json' {
    const [first = 'json', second] = new Set([...this.seen].map((each) => DEPARTURES[each]));
    return second ? 'json5' : first;
  }

  /**
   * Whether the dialect has the departure. If so, its place is noted. The wider dialects have every
   * departure that their scanners look for.
   */
  admit(departure: Departure, start: number, end: number): boolean {
    const isNarrow = this.dialect === 'jsonc' || this.dialect === 'json-nan';
    if (isNarrow && this.dialect !== DEPARTURES[departure]) return false;
    this.seen.add(departure);
    if (this.notes.length < MAX_FINDINGS) {
      this.notes.push({ code: `dialect-${departure}`, severity: 'note', start, end });
    }
    return true;
  }

  /** Places must come in the order of the text. */
  replace(start: number, end: number, text: string): void {
    this.copyUpTo(start);
    this.#output?.text(text);
    this.#copied = end;
  }

  copyUpTo(end: number): void {
    // These two may be one of several records, so each has to stay on its line.
    const isPrinted = this.dialect === 'python' || this.dialect === 'javascript';
    if (isPrinted) this.#output?.copyOnOneLine(this.#source, this.#copied, end);
    else this.#output?.copy(this.#source, this.#copied, end);
    this.#copied = end;
  }
}
