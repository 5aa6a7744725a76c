import { decodeUtf8 } from '../../document/bytes';
import { MAX_FINDINGS, type Finding } from '../finding';
import type { Conversion } from '../format';
import { JsonWriter } from '../json-writer';
import type { Range } from './ascii';
import { Cursor } from './cursor';
import { inTextOrder } from './relaxed';
import { Rewrite } from './rewrite';
import { isStrictValue, scanWhole } from './scan';

/** Writes the records of a sequence as JSON Lines, and keeps account of the bad ones. */
export class Records {
  count = 0;
  readonly output = new JsonWriter();
  readonly #source: Uint8Array;
  readonly #errors: Finding[] = [];
  readonly #notes: Finding[] = [];
  readonly #badRecords: number[] = [];

  constructor(source: Uint8Array) {
    this.#source = source;
  }

  /** Adds the range if it is strict JSON. */
  addStrict(range: Range): boolean {
    if (!isStrictValue(this.#source, range)) return false;
    this.addValid(range);
    return true;
  }

  addValid({ start, end }: Range): void {
    this.output.copyOnOneLine(this.#source, start, end);
    this.endRecord();
  }

  /** Adds a line if it is JSON but for NaN and Infinity, as Python writes them. */
  addWithNan(line: Range): boolean {
    const source = this.#source;
    const trial = new Rewrite('json-nan', source, line.start);
    if (!scanWhole(new Cursor(source, line, trial))) return false;
    const rewrite = new Rewrite('json-nan', source, line.start, this.output);
    scanWhole(new Cursor(source, line, rewrite));
    if (this.#notes.length < MAX_FINDINGS) this.#notes.push(...rewrite.notes);
    this.endRecord();
    return true;
  }

  /** Keeps the range as a string. */
  addBad(range: Range, code = this.#faultOf(range)): void {
    this.markBad(range, code);
    this.output.text(JSON.stringify(decodeUtf8(this.#source, range.start, range.end)));
    this.endRecord();
  }

  /** Marks the record that is about to be written. */
  markBad({ start, end }: Range, code = 'record-bad'): void {
    this.#badRecords.push(this.output.length);
    if (this.#errors.length === MAX_FINDINGS) return;
    this.#errors.push({ code, severity: 'error', start, end, values: { record: this.count + 1 } });
  }

  endRecord(): void {
    this.output.ascii('\n');
    this.count++;
  }

  finish(): Conversion {
    const findings = inTextOrder([...this.#errors, ...this.#notes].slice(0, MAX_FINDINGS));
    return { json: this.output.take(), findings, badRecords: this.#badRecords };
  }

  #faultOf(range: Range): string {
    const cursor = new Cursor(this.#source, range);
    return !scanWhole(cursor) && cursor.at === range.end ? 'record-cut' : 'record-bad';
  }
}
