import type { DocumentClient } from '@/lib/engine/client';
import { openDocument } from '@/lib/engine/connect';
import type { QueryReport } from '@/lib/engine/jobs/query';
import { t } from '@/lib/i18n/messages';
import type { QueryResult } from '@/lib/viewer/layers';
import type { ViewerSession } from '../session.svelte';

type Facts = Omit<QueryResult, 'document' | 'summary' | 'offsets'>;

/** One run's result, which takes the document's place with its first bytes and grows from there. */
export class GrowingResult {
  readonly #viewer: ViewerSession;
  readonly #facts: Facts;
  readonly #offsets: number[] | undefined;
  #document: DocumentClient | undefined;
  #ending = '';

  /** `isLinked` says that the places of the matches are places in the source. */
  constructor(viewer: ViewerSession, facts: Facts, isLinked: boolean) {
    this.#viewer = viewer;
    this.#facts = facts;
    this.#offsets = isLinked ? [] : undefined;
  }

  get hasBegun(): boolean {
    return this.#document !== undefined;
  }

  /** The user has gone on to something else, and the stack has closed the document. */
  get isLeft(): boolean {
    return this.hasBegun && this.#viewer.layers.result?.document !== this.#document;
  }

  add({ json, offsets, ending }: QueryReport): void {
    if (json.size === 0 || this.isLeft) return;
    for (const offset of offsets) this.#offsets?.push(offset);
    this.#ending = ending;
    const isFirst = !this.hasBegun;
    this.#document ??= openDocument();
    this.#document.append(json);
    if (isFirst) this.#show(t('query.growing'));
  }

  finish(summary: string): void {
    if (!this.#document || this.isLeft) return;
    if (this.#ending) this.#document.append(new Blob([this.#ending]));
    this.#document.finish();
    this.#show(summary);
  }

  #show(summary: string): void {
    const offsets = this.#offsets?.length ? this.#offsets : undefined;
    this.#viewer.stack.setResult({ ...this.#facts, document: this.#document!, summary, offsets });
  }
}
