import { LINE_FEED } from '../../document/bytes';
import type { Scan } from './scan';

/** Keeps several values apart: as the items of an array if a comma follows the first, else as lines. */
export class TopLevel {
  readonly #scan: Scan;
  #count = 0;
  #firstStart = 0;
  #isArray = false;
  #isReported = false;
  /** Other text has come since the last value. */
  #isInterrupted = false;

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  get hasValue(): boolean {
    return this.#count > 0;
  }

  /** A value starts here. The one before it ended at `lastEnd`, and `comma` may have followed. */
  begin(lastEnd: number, comma: number | undefined): void {
    const scan = this.#scan;
    if (this.#count === 0) this.#firstStart = scan.at;
    else if (!this.#isInterrupted || comma !== undefined) this.#separate(lastEnd, comma);
    this.#count++;
    this.#isInterrupted = false;
  }

  /** At other text, and at the end of the text. */
  interrupt(lastEnd: number): void {
    if (this.#isArray) this.#scan.edit(lastEnd, lastEnd, ']');
    this.#isArray = false;
    this.#isInterrupted = this.hasValue;
  }

  #separate(lastEnd: number, comma: number | undefined): void {
    const scan = this.#scan;
    const sharesLine = !scan.bytes.subarray(lastEnd, scan.at).includes(LINE_FEED);
    if ((sharesLine || comma !== undefined) && !this.#isReported) {
      scan.report('several-values', comma ?? scan.at, (comma ?? scan.at) + 1);
      this.#isReported = true;
    }
    if (comma !== undefined && this.#count === 1) {
      scan.enclose(this.#firstStart, '[');
      this.#isArray = true;
    }
    if (this.#isArray) {
      if (comma === undefined) scan.edit(lastEnd, lastEnd, ',');
      return;
    }
    if (comma !== undefined) scan.edit(comma, comma + 1, '');
    if (sharesLine) scan.edit(scan.at, scan.at, '\n');
  }
}
