import type { TextRow } from '@/lib/document/row';
import { hasEnded, type DocumentState, type JsonDocument } from '@/lib/engine/json-document';
import { readBodyRows } from '@/lib/viewer/body-text';
import { LIST_PADDING } from '@/lib/viewer/list-window';
import { RefreshPace } from '@/lib/viewer/refresh-pace';
import { ShownDocument } from '@/lib/viewer/shown-document';
import { carryByte } from '@/lib/viewer/tree-place';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';

/** How far down the screen a revealed place is put, to show what leads up to it. */
const CONTEXT_PIXELS = 120;

/** The raw view: the body's own lines, with the place of its problem marked. */
export class TextState {
  readonly list: PagedList<TextRow>;
  /** The marked row has been brought on screen, but a long one may hide its mark below. */
  seeksMark = false;

  readonly #shown: ShownDocument;
  readonly #pace = new RefreshPace(() => this.#refresh());
  #fault: number | undefined;
  #chosenMark: number | undefined;

  constructor(document: JsonDocument, report: (error: unknown) => void) {
    this.#shown = new ShownDocument(document);
    this.list = new PagedList(this.#fetch, report);
  }

  get wanted(): JsonDocument {
    return this.#shown.wanted;
  }

  get mark(): number | undefined {
    return this.#chosenMark ?? this.#fault;
  }

  /** The first byte of the top row. */
  get topByte(): number {
    return this.list.at(this.list.place.index)?.start ?? 0;
  }

  /** Moves to another document: to its start, to the same line, or to the same path. */
  open(next: JsonDocument, keeps: 'start' | 'line' | 'path'): void {
    const signal = this.#shown.want(next);
    this.#pace.reset();
    this.#chosenMark = undefined;
    void this.list.tasks.run(async () => {
      const { current } = this.#shown;
      const { topByte, list } = this;
      const isReady = (state: DocumentState): boolean =>
        !list.viewport || !state.finished || hasEnded(state) || (topByte === 0 && state.bytes > 0);
      if (!(await this.#shown.isReady(signal, isReady))) return;
      const hasPaths = keeps === 'path' && topByte > 0 && current.state.rows * next.state.rows > 0;
      const byte = hasPaths ? await carryByte(current, next, topByte) : 0;
      if (signal.aborted) return;
      this.#shown.arrive(next);
      // Lines are counted on first use, which a view that is not shown must not cause.
      if (!list.viewport) list.clear(this.#fetch);
      else await this.#showByte(keeps === 'line' ? topByte : byte, keeps === 'line');
      if (this.#pace.isFollowing) this.#refresh();
    });
  }

  /** Call it when the state of the wanted document may have changed. */
  follow(status: DocumentState): void {
    this.#pace.follow(status, this.list.page);
  }

  /** Marks where the indexer or a decoder stopped. */
  markFault(offset: number | undefined): void {
    if (offset === this.#fault) return;
    this.#fault = offset;
    if (this.list.viewport) this.#refresh();
  }

  /** Marks another byte in place of the fault, until the document changes. */
  chooseMark(offset: number | undefined): void {
    this.#chosenMark = offset;
    if (this.list.page.total > 0) this.#refresh();
  }

  revealByte(offset: number): void {
    void this.list.tasks.run(async () => {
      const { index } = await this.#shown.current.request('locateText', { offset });
      // The rows in hand may have been fetched before there was a mark, or a row for it.
      await this.list.reload();
      this.seeksMark = true;
      await this.list.show({ index, offset: CONTEXT_PIXELS });
    });
  }

  /** Puts the row that holds a byte at the top. */
  restore(topByte: number): Promise<void> {
    return this.list.tasks.run(() => this.#showByte(topByte));
  }

  /** Goes to the last line, even if the lines have not all been counted yet. */
  moveToEnd(): void {
    void this.list.tasks.run(async () => {
      const document = this.#shown.current;
      const { received, failure } = document.state;
      if (failure === undefined) {
        await document.request('locateText', { offset: Math.max(0, received - 1) });
        await this.list.reload();
      }
      await this.list.show({ index: this.list.page.total - 1, offset: -Infinity });
    });
  }

  close(): void {
    this.#pace.reset();
    this.#shown.close();
  }

  /** With `keepsLine`, the byte only says how far the lines must have been counted. */
  async #showByte(byte: number, keepsLine = false): Promise<void> {
    const document = this.#shown.current;
    const offset = Math.max(0, Math.min(byte, document.state.received - 1));
    const { index } = byte > 0 ? await document.request('locateText', { offset }) : { index: 0 };
    const place = keepsLine ? this.list.place : { index, offset: index === 0 ? LIST_PADDING : 0 };
    await this.list.show(place, this.#fetch);
  }

  #refresh(): void {
    this.list.tasks.runLatest('refresh', () => this.list.reload());
  }

  /** Without an engine, it reads the body itself. */
  readonly #fetch: FetchPage<TextRow> = (from, count) => {
    const document = this.#shown.current;
    if (document.state.failure !== undefined) return readBodyRows(document.body, from, count);
    return document.request('textRows', { from, count, mark: this.mark });
  };
}
