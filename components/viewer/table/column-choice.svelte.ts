import { SvelteSet } from 'svelte/reactivity';
import type { ColumnFacts } from '@/lib/engine/jobs/table';
import { t } from '@/lib/i18n/messages';
import { ColumnLayout } from './column-layout';

/** A table's columns, and which of them are shown. A column is named by its place in `headings`. */
export class ColumnChoice {
  facts = $state.raw() as ColumnFacts;
  /** How many characters of a row are in sight. */
  room = $state(Infinity);
  readonly headings = $derived(this.facts.headings);
  readonly hidden = new SvelteSet<number>();
  readonly shown = $derived([...this.headings.keys()].filter((at) => !this.hidden.has(at)));
  readonly numeric = $derived(this.shown.filter((at) => this.headings[at]!.hasNumbers));
  /** Of the columns that are shown. */
  readonly layout = $derived(
    new ColumnLayout(
      this.shown.map((at) => this.headings[at]!),
      this.room,
    ),
  );

  constructor(facts: ColumnFacts, hidden?: ReadonlySet<number>) {
    this.facts = facts;
    this.setHidden(hidden ?? [], true);
  }

  labelOf(column: number): string {
    return this.headings[column]?.label || t('grid.value');
  }

  setHidden(columns: Iterable<number>, isHidden: boolean): void {
    for (const column of columns) {
      if (isHidden) this.hidden.add(column);
      else this.hidden.delete(column);
    }
  }
}
