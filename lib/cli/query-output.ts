import { joined } from '../decode/encoding';
import type { Cursor } from '../document/cursor/cursor';
import { formatRange } from '../document/format-range';
import { Formatter } from '../document/formatter';
import { SORT_LIMIT } from '../document/key-order';
import type { OutputOptions } from '../document/output-options';
import { slicesOf, sourceOf } from '../document/source';
import { MatchWriter } from '../tools/jsonpath/matches';
import type { LanguageId } from '../tools/query/completion';
import type { Results } from '../tools/query/run';
import { UsageError } from './errors';
import { RawLines } from './raw-lines';
import { write } from './terminal';
import { formatSize } from './wording';

const encoder = new TextEncoder();

/** Writes a query's results to standard output, as `format` would write them as a document. */
export class QueryOutput {
  /** Some of the result has gone to be written. */
  hasBegun = false;
  readonly #language: LanguageId;
  readonly #keyOrder: OutputOptions['keyOrder'];
  readonly #formatter: Formatter;
  #matches: MatchWriter | undefined;
  /** Whole values that wait to have their keys sorted. */
  readonly #unsorted: Uint8Array[] = [];
  #unsortedSize = 0;

  constructor(language: LanguageId, options: OutputOptions, isRaw: boolean) {
    this.#language = language;
    this.#keyOrder = options.keyOrder;
    // jq's outputs are records even if there is only one, so an array among them is never split.
    const surroundings = { records: language === 'jq' ? 2 : 1 };
    const raw = isRaw ? new RawLines(options) : undefined;
    const emit = (bytes: Uint8Array): void => {
      this.hasBegun = true;
      if (raw) raw.write(bytes);
      else write(bytes);
    };
    const layout = raw ? ({ layout: 'lines', finalNewline: true } as const) : options;
    this.#formatter = new Formatter(layout, emit, surroundings);
  }

  /** JSONPath has only one cursor. */
  resultsOf(cursor: Cursor): Results {
    const matches = (this.#matches = new MatchWriter(cursor, {
      write: (bytes) => this.#write(bytes),
      copy: (start, end) => {
        for (const slice of slicesOf(cursor.source, start, end)) this.#write(slice);
      },
    }));
    return {
      match: (node) => matches.add(node),
      text: (json) => {
        this.#write(encoder.encode(json));
        this.#sort();
        this.#formatter.flush();
      },
    };
  }

  finish(): void {
    if (this.#language === 'jsonpath') this.#matches?.finish();
    this.#sort();
    this.#formatter.finish();
  }

  #write(bytes: Uint8Array): void {
    if (this.#keyOrder === 'source') return this.#formatter.write(bytes);
    this.#unsortedSize += bytes.length;
    if (this.#unsortedSize > SORT_LIMIT) {
      throw new UsageError(
        `Keys can be sorted in up to ${formatSize(SORT_LIMIT)} of JSON, and the result is larger.`,
      );
    }
    this.#unsorted.push(bytes.slice());
  }

  #sort(): void {
    if (this.#unsorted.length === 0) return;
    const json = joined(this.#unsorted.splice(0));
    this.#unsortedSize = 0;
    const work = formatRange(
      sourceOf(json),
      { start: 0, end: json.length },
      { layout: 'minified', keyOrder: this.#keyOrder, finalNewline: true },
      (part) => this.#formatter.write(part),
    );
    while (!work.next().done);
  }
}
