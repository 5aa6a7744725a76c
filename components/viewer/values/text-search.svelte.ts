import type { TextRow } from '@/lib/document/row';
import type { ByteRange } from '@/lib/document/search/place';
import type { SearchQuery } from '@/lib/document/search/query';
import { t } from '@/lib/i18n/messages';
import { JobRun } from '@/components/ui/job-run.svelte';
import { lastAtMost } from '@/lib/document/number-table';

const PLAIN = { scope: 'both', caseSensitive: false, regex: false } as const;

/** A search within one text, as the value dialog has it. */
export class TextSearch {
  query = $state.raw<SearchQuery>({ text: '', ...PLAIN });
  readonly run = new JobRun();

  readonly #text: Blob;
  readonly #reveal: (place: ByteRange) => void;
  #found = $state.raw({ places: [] as ByteRange[], count: 0 });
  #current = $state(0);

  constructor(text: Blob, reveal: (place: ByteRange) => void) {
    this.#text = text;
    this.#reveal = reveal;
  }

  get summary(): string {
    const { count } = this.#found;
    if (!this.query.text) return '';
    if (this.run.cause) return t('search.failed', { cause: this.run.cause });
    if (count > 0) return t('search.count', { current: this.#current + 1, count });
    return t(this.run.phase === 'running' ? 'search.searching' : 'search.none');
  }

  /** What the user types is plain text, even after the viewer's own pattern was carried in. */
  async start(query: SearchQuery | string): Promise<void> {
    this.query = typeof query === 'string' ? { text: query, ...PLAIN } : query;
    this.#found = { places: [], count: 0 };
    this.#current = 0;
    if (!this.query.text) return this.run.reset();
    const found = await this.run.start('findText', { text: this.#text, query: this.query });
    if (!found) return;
    this.#found = found;
    this.step(0);
  }

  step(by: number): void {
    const { places } = this.#found;
    if (places.length === 0) return;
    this.#current = (this.#current + by + places.length) % places.length;
    this.#reveal(places[this.#current]!);
  }

  placesIn({ start, end }: TextRow): ByteRange[] {
    const { places } = this.#found;
    const first = lastAtMost(places.length, (at) => places[at]!.end, start) + 1;
    const last = lastAtMost(places.length, (at) => places[at]!.start, end - 1);
    return places.slice(first, last + 1);
  }
}
