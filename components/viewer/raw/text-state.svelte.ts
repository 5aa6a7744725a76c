import type { TextRow } from '@/lib/document/row';
import type { DocumentClient } from '@/lib/engine/client';
import { PagedList } from '@/components/ui/paged-list.svelte';
import { readBodyRows } from '@/lib/viewer/body-text';

/** How far down the screen a revealed place is put, to show what leads up to it. */
const CONTEXT_PIXELS = 120;

/** The raw view: the body's own lines, with the place of its problem marked. */
export class TextState {
  readonly list: PagedList<TextRow>;
  /** The marked row has been brought on screen, but a long one may hide its mark below. */
  seekingMark = $state(false);
  readonly #client: DocumentClient;

  constructor(
    client: DocumentClient,
    markOf: () => number | undefined,
    report: (error: unknown) => void,
  ) {
    this.#client = client;
    this.list = new PagedList((from, count) => {
      const mark = markOf();
      return client.request('textRows', { from, count, mark });
    }, report);
  }

  refresh(): void {
    this.list.tasks.runLatest('refresh', () => this.list.reload());
  }

  revealByte(offset: number): void {
    void this.list.tasks.run(async () => {
      const { index } = await this.#client.request('locateText', { offset });
      // The rows in hand may have been fetched before there was a mark, or a row for it.
      await this.list.reload();
      await this.list.show({ index, offset: CONTEXT_PIXELS });
      this.seekingMark = true;
    });
  }

  /** Goes to the last line, even if the lines have not all been counted yet. */
  moveToEnd(): void {
    const { received, failure } = this.#client.state;
    if (failure === undefined) {
      void this.list.tasks.run(async () => {
        await this.#client.request('locateText', { offset: Math.max(0, received - 1) });
        await this.list.reload();
      });
    }
    void this.list.tasks.run(() =>
      this.list.show({ index: this.list.page.total - 1, offset: -Infinity }),
    );
  }

  /** Reads the body itself from now on. */
  doWithoutEngine(): void {
    void this.list.tasks.run(() =>
      this.list.show({ index: 0, offset: CONTEXT_PIXELS }, (from, count) =>
        readBodyRows(this.#client.body, from, count),
      ),
    );
  }
}
