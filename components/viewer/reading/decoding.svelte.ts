import { MAX_DECODED_INPUT, type Choices, type Hints } from '@/lib/decode/format';
import type { DocumentClient, DocumentState } from '@/lib/engine/client';
import { documentOf } from '@/lib/engine/connect';
import { runJob } from '@/lib/engine/jobs/client';
import type { DecodeResult } from '@/lib/engine/jobs/decode';
import { announcesFormat, isWorthDecoding } from '@/lib/viewer/worth-decoding';

/** What a body turned out to be. */
export interface Reading extends DecodeResult {
  /** What the raw view shows. Unless it is `binary`, the findings point into it. */
  text: Blob;
  /** Why other formats were not tried. */
  skipped?: { reason: 'cancelled' | 'large' | 'fault'; cause?: string };
}

interface Shown {
  reading: Reading;
  text: DocumentClient;
  converted?: DocumentClient;
}

type Outcome = DecodeResult & Pick<Reading, 'skipped'>;

/** A body that may never end has its problem shown after this long. */
const PATIENCE_MS = 1500;

/** Runs the pipeline on the owner's document when the indexer alone is not enough. */
export class Decoding {
  /** While the workbench's next version is being read, this is still that of the last. */
  shown = $state.raw<Shown>();
  repaired = $state.raw<DocumentClient>();
  choices = $state.raw<Choices>({});
  busy = $state(false);
  #impatient = $state(false);

  readonly #source: DocumentClient;
  readonly #onSettle: (previous: Reading | undefined, edited: boolean) => void;
  #hints: Hints;
  #body: Blob | undefined;
  #edited = false;
  #job: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    source: DocumentClient,
    hints: Hints,
    onSettle: (previous: Reading | undefined, edited: boolean) => void,
  ) {
    this.#source = source;
    this.#hints = hints;
    this.#onSettle = onSettle;
  }

  /** A problem may yet turn out to be another format, so nothing is to be said of it. */
  get undecided(): boolean {
    return !this.shown && !this.#impatient;
  }

  withholds(status: DocumentState): boolean {
    return this.undecided && isWorthDecoding(status, this.#hints);
  }

  /** Follows the document until the returned function is called. */
  follow(hints: Hints): () => void {
    this.#hints = hints;
    this.#body = undefined;
    return this.#source.subscribe(({ complete, problem }) => {
      if (!complete && problem) {
        this.#timer ??= setTimeout(() => (this.#impatient = !this.#body), PATIENCE_MS);
      }
      if (!complete || this.#source.body === this.#body) return;
      this.#edited = this.#body !== undefined;
      this.#body = this.#source.body;
      this.#read();
    });
  }

  choose(choices: Choices): void {
    this.choices = choices;
    this.#read();
  }

  cancel(): void {
    this.#settle({ ...this.#asIndexed(), skipped: { reason: 'cancelled' } });
  }

  /** Without JSON, takes the repair back. */
  repair(json?: Blob): void {
    this.repaired?.close();
    this.repaired = json && documentOf(json);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#job?.abort();
    this.#release();
  }

  #read(): void {
    const body = this.#body;
    if (!body) return;
    const chosen = Object.values(this.choices).some(Boolean);
    if (!chosen && !isWorthDecoding(this.#source.state, this.#hints)) {
      return this.#settle(this.#asIndexed());
    }
    if (body.size > MAX_DECODED_INPUT) return this.#settle(this.#refusal(chosen));

    this.#job?.abort();
    const { signal } = (this.#job = new AbortController());
    this.busy = true;
    void runJob('decode', { body, given: { ...this.#hints, ...this.choices } }, { signal })
      .catch(({ message: cause }: Error): Outcome => {
        return { ...this.#asIndexed(), skipped: { reason: 'fault', cause } };
      })
      .then((outcome) => signal.aborted || this.#settle(outcome));
  }

  #asIndexed(): Outcome {
    const { problem, records } = this.#source.state;
    if (problem) return { format: 'unknown', findings: [], read: false };
    return { format: records > 1 ? 'json-lines' : 'json', findings: [], read: true };
  }

  /** What starts as JSON keeps the indexer's verdict, which has no limit. */
  #refusal(chosen: boolean): Outcome {
    const indexed = this.#asIndexed();
    const startsAsJson = this.#source.state.rows > 0 && !chosen && !announcesFormat(this.#hints);
    if (startsAsJson || indexed.read) return { ...indexed, skipped: { reason: 'large' } };
    const values = { limit: MAX_DECODED_INPUT };
    const failure = { code: 'input-too-large', start: 0, end: 0, values };
    return { ...indexed, failure: { ...failure, severity: 'error' } };
  }

  #settle(outcome: Outcome): void {
    const previous = this.shown?.reading;
    this.#job?.abort();
    this.#release();
    this.busy = false;
    this.repaired = undefined;
    this.shown = {
      reading: { ...outcome, text: outcome.text ?? this.#source.body },
      text: outcome.text ? documentOf(outcome.text) : this.#source,
      converted: outcome.converted && documentOf(outcome.converted),
    };
    this.#onSettle(previous, this.#edited);
    this.#edited = false;
  }

  #release(): void {
    const { text, converted } = this.shown ?? {};
    for (const client of [text, converted, this.repaired]) {
      if (client !== this.#source) client?.close();
    }
  }
}
