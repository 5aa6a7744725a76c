import { isCloser, isOpener } from '../../document/bytes';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { trimmed, type Range } from './ascii';
import { framesOf } from './framer';
import { Records } from './records';

/** What the lines say about whether the text was meant as JSON Lines. */
class Evidence {
  #good = 0;
  #bad = 0;
  /** Good lines that are an object or array from the first column, and how the first starts. */
  #containers = 0;
  #opener: number | undefined;
  readonly #badStarts = new Set<number | undefined>();
  #startsOpen = false;
  #endsClosing = false;
  #opensBlock = false;

  addGood(firstByte: number | undefined): void {
    this.#good++;
    this.#endsClosing = false;
    if (!isOpener(firstByte)) return;
    this.#containers++;
    this.#opener ??= firstByte;
  }

  addBad(bytes: Uint8Array, { start, end }: Range): void {
    if (this.#good + this.#bad === 0) this.#startsOpen = isOpener(bytes[start]);
    if (this.#good === 0 && isOpener(bytes[end - 1])) this.#opensBlock = true;
    this.#endsClosing = isCloser(bytes[end - 1]);
    this.#badStarts.add(bytes[start]);
    this.#bad++;
  }

  /** There are records, and they are not the elements of one broken document. */
  get isPossible(): boolean {
    return this.#good > 0 && !this.#opensBlock && !(this.#startsOpen && this.#endsClosing);
  }

  /** Most lines are records, or half are and the rest start as records do. */
  get isLikely(): boolean {
    const badLookAlike = this.#badStarts.size === 1 && this.#badStarts.has(this.#opener);
    return this.isPossible && this.#containers >= this.#bad + (badLookAlike ? 0 : 1);
  }
}

export const jsonLines: Converter = {
  convert(bytes, { format, guessed }) {
    const records = new Records(bytes);
    const evidence = new Evidence();
    for (const { start, end } of framesOf(bytes, 'json-lines')) {
      const line = trimmed(bytes, start, end);
      if (line.start === line.end) continue;
      if (records.addStrict(line) || records.addWithNan(line)) evidence.addGood(bytes[start]);
      else {
        evidence.addBad(bytes, line);
        records.addBad(line);
      }
    }
    const fits = guessed ? evidence.isLikely : evidence.isPossible;
    if (format === undefined ? !fits : records.count === 0) throw new DecodeError('no-records', 0);
    return records.finish();
  },
};
