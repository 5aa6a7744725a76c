import type { Cursor, Node } from '../../document/cursor/cursor';
import { MatchWriter } from '../../tools/jsonpath/matches';
import { LimitReached, type Outcome } from '../../tools/query/answer';
import type { LanguageId } from '../../tools/query/completion';
import { runQuery, type Results } from '../../tools/query/run';
import { pause } from '../pacing';
import type { IndexedBody } from './indexed-body';
import { openCursor } from './open-cursor';

/** Matches past this many are in the result, but their places are not kept. */
const MAX_LINKED_MATCHES = 2_000_000;
/** How much larger than its document a result may be. Descendants repeat their contents. */
const MAX_GROWTH_BYTES = 2_000_000_000;
/** The first results come at once. Each further report has the viewer fetch and paint its rows. */
const REPORT_INTERVAL_MS = 250;

/** What a query has found since its last report. */
export interface QueryReport {
  /** The next bytes of the result. */
  json: Blob;
  /** Where each JSONPath match starts in the document; -1 for the whole of JSON Lines. */
  offsets: Float64Array;
  /** What makes the result so far valid, if no more follows. */
  ending: string;
  progress: number;
}

/** What was found since the last report comes with the outcome, as `rest`. */
export async function run(
  { document, language, query }: { document: IndexedBody; language: LanguageId; query: string },
  report: (report: QueryReport) => void,
): Promise<{ outcome: Outcome; rest: QueryReport }> {
  let results: ReportedResults | undefined = undefined;
  const cursor = await openCursor(document, (offset) => results?.reach(offset));
  results = new ReportedResults(cursor, document.body, report);
  const outcome = await runQuery(cursor, language, query, results);
  return { outcome, rest: results.finish(language === 'jsonpath' && 'count' in outcome) };
}

/** Gathers results as Blobs, and reports them at intervals while the cursor reads on. */
class ReportedResults implements Results {
  readonly #body: Blob;
  readonly #report: (report: QueryReport) => void;
  readonly #matches: MatchWriter;
  readonly #start: number;
  readonly #length: number;
  readonly #parts: Blob[] = [];
  readonly #offsets: number[] = [];
  #count = 0;
  #size = 0;
  #progress = 0;
  #nextReport = performance.now() + REPORT_INTERVAL_MS;

  constructor(cursor: Cursor, body: Blob, report: (report: QueryReport) => void) {
    this.#body = body;
    this.#report = report;
    this.#start = cursor.root;
    this.#length = cursor.sizeOf(cursor.root);
    this.#matches = new MatchWriter(cursor, {
      write: (bytes) => this.#add(new Blob([bytes])),
      copy: (start, end) => this.#add(body.slice(start, end)),
    });
  }

  match(node: Node): void {
    if (++this.#count <= MAX_LINKED_MATCHES) this.#offsets.push(node);
    this.#matches.add(node);
  }

  async text(json: string): Promise<void> {
    this.#add(new Blob([json]));
    // jq may take any time over its next batch, so this one does not wait for it.
    this.#reportNow();
    // Chrome frees what a report used only between tasks, and jq may run for minutes.
    await pause();
  }

  /** The cursor has come to an offset. */
  reach(offset: number): void {
    this.#progress = Math.min(Math.max((offset - this.#start) / this.#length, 0), 1);
    const hasFirstMatch = this.#size === 0 && this.#count > 0;
    if (hasFirstMatch || performance.now() >= this.#nextReport) this.#reportNow();
  }

  finish(endsArray: boolean): QueryReport {
    if (endsArray) this.#matches.finish();
    return this.#take();
  }

  #reportNow(): void {
    this.#matches.flush();
    // A number has no row until something follows it.
    if (this.#offsets.length > 0) this.#parts.push(new Blob([' ']));
    this.#report(this.#take());
    this.#nextReport = performance.now() + REPORT_INTERVAL_MS;
  }

  #add(part: Blob): void {
    this.#size += part.size;
    if (this.#size > this.#body.size + MAX_GROWTH_BYTES) throw new LimitReached('resultSize');
    this.#parts.push(part);
  }

  #take(): QueryReport {
    const json = new Blob(this.#parts.splice(0));
    const offsets = Float64Array.from(this.#offsets.splice(0));
    return { json, offsets, ending: this.#matches.ending, progress: this.#progress };
  }
}
