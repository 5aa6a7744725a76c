import type { Folds } from '@/lib/document/folds';
import { DocumentClient, type DocumentState } from '@/lib/engine/client';
import type { Answer, Params, RequestName } from '@/lib/engine/protocol';

const NO_CHANNEL = { send(): void {}, close(): void {} };

/**
 * Successive versions of a text, which the viewer takes for one document that has changed. So it
 * redraws its rows where they are, and keeps its view, scroll position and folds.
 */
export class LiveDocument extends DocumentClient {
  readonly #listeners = new Set<(state: DocumentState) => void>();
  readonly #unanswered = new Set<Promise<unknown>>();
  #version: DocumentClient;
  #unsubscribe: () => void;
  /** What the viewer's requests have shown of its state, which names rows by number. */
  #hasFoldedRows = false;
  #firstRow = 0;
  #activeRow = 0;

  /** Owns each version that it is given. */
  constructor(version: DocumentClient) {
    super(() => NO_CHANNEL);
    this.#version = version;
    this.#unsubscribe = this.#follow();
  }

  override get body(): Blob {
    return this.#version.body;
  }

  /** Whether the viewer's state would still make sense in that version. */
  canBecome({ state: next }: DocumentClient): boolean {
    const { state } = this;
    if (state.failure !== undefined || next.failure !== undefined) return false;
    if (state.problem || next.problem) return Boolean(state.problem && next.problem);
    if (this.#hasFoldedRows) return next.rows === state.rows && next.maxDepth === state.maxDepth;
    return Math.max(this.#firstRow, this.#activeRow) < next.rows;
  }

  become(version: DocumentClient): void {
    const previous = this.#version;
    this.#unsubscribe();
    // A closed document never answers, and the viewer would wait for ever.
    void Promise.allSettled(this.#unanswered).then(() => previous.close());
    this.#version = version;
    this.#unsubscribe = this.#follow();
  }

  override subscribe(listener: (state: DocumentState) => void): () => void {
    this.#listeners.add(listener);
    listener(this.state);
    return () => this.#listeners.delete(listener);
  }

  override request<Name extends RequestName>(
    name: Name,
    params: Params<Name>,
  ): Promise<Answer<Name>> {
    if (name === 'trail') this.#activeRow = (params as Params<'trail'>).row;
    if (name === 'rows') this.#noteRows(params as Params<'rows'>);
    const answer = this.#version.request(name, params);
    this.#unanswered.add(answer);
    return answer.finally(() => this.#unanswered.delete(answer));
  }

  override close(): void {
    this.#listeners.clear();
    this.#version.close();
  }

  #noteRows({ folds, from }: { folds: Folds; from: number }): void {
    this.#hasFoldedRows = folds.exceptions.length > 0;
    this.#firstRow = from;
  }

  #follow(): () => void {
    return this.#version.subscribe((state) => {
      this.state = { ...state, revision: this.state.revision + 1 };
      for (const listener of this.#listeners) listener(this.state);
    });
  }
}
