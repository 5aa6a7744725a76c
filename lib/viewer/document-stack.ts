import type { Choices, Hints } from '../decode/format';
import type { OutputOptions } from '../document/output-options';
import { hasEnded, whenState, type JsonDocument } from '../engine/json-document';
import { Layers, type QueryResult } from './layers';
import { asIndexed, readAtOnce, type Decoded, type Reading } from './reading';

/** A body that may never end has its problem shown after this long. */
const PATIENCE_MS = 1500;
const UNDECODED = { reading: undefined, decoded: undefined, converted: undefined };
const UNSORTED = { keyOrder: 'source', sorted: undefined } as const;
const UNFORMATTED = { formatting: undefined, formatted: undefined };

/** What a stack needs from its owner. */
export interface StackOwner {
  open(body: Blob): JsonDocument;
  /** Runs the pipeline until the signal aborts, or says why it was not run to its end. */
  decode(
    params: { body: Blob; given: Hints & Choices },
    signal: AbortSignal,
  ): Promise<Decoded | Required<Pick<Reading, 'skipped'>>>;
  /** The documents that `layers` no longer has are closed when this returns. */
  changed(layers: Layers, previous: Layers): void;
  report(error: unknown): void;
}

/** A received document and those made from it. It owns them all, and closes what it outdates. */
export class DocumentStack {
  layers: Layers;

  readonly #owner: StackOwner;
  /** The work under way for each layer. Starting it again aborts the last. */
  readonly #work = new Map<'reading' | 'sorted' | 'formatted', AbortController>();

  /** Call `start` once the owner is ready to hear of changes. */
  constructor(received: JsonDocument, hints: Hints, owner: StackOwner) {
    this.layers = new Layers(received, hints);
    this.#owner = owner;
  }

  start(): void {
    void this.#read();
  }

  /** Begins again with a document that has nothing to do with the last. */
  open(received: JsonDocument, hints: Hints): void {
    this.#become(new Layers(received, hints));
    void this.#read();
  }

  /** Takes another version of the received document. Sorting and formatting carry over. */
  replace(received: JsonDocument): void {
    const { converted, received: last } = this.layers;
    // After an edit, what the last version was read as stays until this one has been read.
    const keepsReading = received.state.complete && Boolean(converted ?? last.state.problem);
    const outdated = { repaired: undefined, result: undefined, isOverdue: false };
    this.#change({ received, ...outdated, ...(keepsReading ? {} : UNDECODED) });
    void this.#read();
  }

  /** Reads the body again, by new hints or by the user's choices. */
  reread(given: { hints: Hints } | { choices: Choices }): void {
    this.#change(given);
    void this.#read();
  }

  /** Without JSON, takes the repair back. */
  repair(json?: Blob): void {
    this.#change({ repaired: json && this.#owner.open(json) });
  }

  /** Shows a result in place of the source, or the source again. The document becomes the stack's. */
  setResult(result: QueryResult | undefined): void {
    this.#change({ result });
  }

  sort(keyOrder: OutputOptions['keyOrder']): void {
    this.#change(keyOrder === 'source' ? UNSORTED : { keyOrder });
  }

  /** Without options, the raw view goes back to the text as it came. */
  format(formatting?: OutputOptions): void {
    this.#change(formatting ? { formatting } : UNFORMATTED);
  }

  close(): void {
    for (const work of this.#work.values()) work.abort();
    for (const document of this.layers.documents) document.close();
    this.layers.reading?.release?.();
  }

  #change(change: Partial<Layers>): void {
    const { source, result } = this.layers;
    let next = this.layers.with(change);
    if (next.source !== source) next = next.with({ result: undefined });
    // An order is chosen for the source or for one result, and does not pass between them.
    if (next.result?.document !== result?.document) next = next.with(UNSORTED);
    this.#become(next);
  }

  #become(next: Layers): void {
    const previous = this.layers;
    this.layers = next;
    const { keyOrder, formatting } = next;
    const isDecided = previous.isUndecided && !next.isUndecided;
    if (isDecided || keyOrder !== previous.keyOrder || next.unsorted !== previous.unsorted) {
      const options = keyOrder === 'source' ? undefined : { layout: 'minified' as const, keyOrder };
      void this.#rewrite('sorted', next.unsorted, options);
    }
    if (isDecided || formatting !== previous.formatting || next.source !== previous.source) {
      void this.#rewrite('formatted', next.source, formatting);
    }
    this.#owner.changed(next, previous);
    const kept = next.documents;
    for (const document of previous.documents) if (!kept.includes(document)) document.close();
    if (previous.reading !== next.reading) previous.reading?.release?.();
  }

  #begin(layer: 'reading' | 'sorted' | 'formatted'): AbortSignal {
    this.#work.get(layer)?.abort();
    const work = new AbortController();
    this.#work.set(layer, work);
    return work.signal;
  }

  /** Decodes the received document once it is complete, if the indexer alone is not enough. */
  async #read(): Promise<void> {
    const signal = this.#begin('reading');
    const { received, hints, choices } = this.layers;
    if (!received.state.complete) await this.#awaitBody(received, signal);
    if (signal.aborted) return;
    const { body, state } = received;
    const outcome =
      readAtOnce(state, hints, choices) ??
      (await this.#owner.decode({ body, given: { ...hints, ...choices } }, signal));
    if (signal.aborted) return;
    const found: Decoded = 'format' in outcome ? outcome : { ...asIndexed(state), ...outcome };
    this.#change({
      reading: { ...found, text: found.text ?? body },
      decoded: found.text && this.#owner.open(found.text),
      converted: found.converted && this.#owner.open(found.converted),
      repaired: undefined,
    });
  }

  async #awaitBody(received: JsonDocument, signal: AbortSignal): Promise<void> {
    await whenState(received, ({ complete, problem }) => complete || problem, signal);
    const timer = setTimeout(() => this.#change({ isOverdue: true }), PATIENCE_MS);
    await whenState(received, ({ complete }) => complete, signal);
    clearTimeout(timer);
    if (!signal.aborted && this.layers.isOverdue) this.#change({ isOverdue: false });
  }

  /** Makes a layer from the one below. The layer that it outdates stays on show until then. */
  async #rewrite(
    layer: 'sorted' | 'formatted',
    below: JsonDocument,
    options: Partial<OutputOptions> | undefined,
  ): Promise<void> {
    const signal = this.#begin(layer);
    if (!options || this.layers.isUndecided) return;
    await whenState(below, hasEnded, signal);
    let body: Blob | undefined;
    try {
      const isValid = below.state.complete && !below.state.problem;
      if (isValid && !signal.aborted) body = await below.request('format', { options });
    } catch (error) {
      if (!signal.aborted) this.#owner.report(error);
    }
    if (signal.aborted) return;
    if (body) this.#change({ [layer]: this.#owner.open(body) });
    else this.#change(layer === 'sorted' ? UNSORTED : UNFORMATTED);
  }
}
