import type { Path } from '../../document/path';
import type { Value } from '../value/value';
import { cellOf, valueAt, type Cell } from './cells';
import type { Column } from './columns';
import { containing } from './filter';
import type { Records } from './records';
import { seriesOf, type Series } from './series';
import { sortCells } from './sort';

export interface Sort {
  column: number;
  descending: boolean;
}

/** Which rows are shown, and in what order. */
export interface Arrangement {
  sort?: Sort;
  filter: string;
  /** The one column in which the filter looks. */
  filterColumn?: number;
}

/** From `from` up to, but not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

export interface TableRow {
  /** Its position in the array. */
  record: number;
  /** By column. */
  cells: Map<number, Cell>;
}

/** Every question names its arrangement. The latest is remembered, so scrolling sorts nothing. */
export class Table {
  readonly #records: Records;
  readonly #columns: readonly Column[];
  #sorted: { key: string; order: number[] } | undefined;
  #shown: { key: string; sorted: number[]; order: number[] } | undefined;

  constructor(records: Records, columns: readonly Column[]) {
    this.#records = records;
    this.#columns = columns;
  }

  rows(
    arrangement: Arrangement,
    rows: Span,
    columns: number[],
  ): { total: number; items: TableRow[] } {
    const order = this.#order(arrangement);
    const items = order.slice(rows.from, rows.to).map((record) => ({
      record,
      cells: new Map(columns.map((column) => [column, cellOf(this.#valueAt(record, column))])),
    }));
    return { total: order.length, items };
  }

  /** The whole values of some cells, a row at a time. */
  *values(arrangement: Arrangement, rows: Span, columns: number[]): Generator<Value[]> {
    for (const record of this.#order(arrangement).slice(rows.from, rows.to)) {
      yield columns.map((column) => this.#valueAt(record, column) ?? null);
    }
  }

  series(arrangement: Arrangement, column: number, stretches: number): Series {
    const cells = this.#order(arrangement).map((record) => this.#valueAt(record, column));
    return seriesOf(cells, stretches);
  }

  /** The path to a cell's value; without one, to its record. */
  path(record: number, column = -1): Path {
    const exists = this.#valueAt(record, column) !== undefined;
    return [...this.#records.path, record, ...(exists ? this.#columns[column]!.path : [])];
  }

  #valueAt(record: number, column: number): Value | undefined {
    const path = this.#columns[column]?.path;
    return path && valueAt(this.#records.items[record], path);
  }

  #order({ sort, filter, filterColumn }: Arrangement): number[] {
    const sorted = this.#sort(sort);
    if (filter === '') return sorted;
    const key = `${filterColumn} ${filter}`;
    if (this.#shown?.key !== key || this.#shown.sorted !== sorted) {
      const matches = containing(filter);
      const order = sorted.filter((record) => {
        const value =
          filterColumn === undefined
            ? this.#records.items[record]
            : this.#valueAt(record, filterColumn);
        return value !== undefined && matches(value);
      });
      this.#shown = { key, sorted, order };
    }
    return this.#shown.order;
  }

  #sort(sort: Sort | undefined): number[] {
    const key = `${sort?.column} ${sort?.descending}`;
    if (this.#sorted?.key === key) return this.#sorted.order;
    let order = [...this.#records.items.keys()];
    if (sort) {
      const cells = order.map((record) => this.#valueAt(record, sort.column));
      order = sortCells(cells, sort.descending);
    }
    this.#sorted = { key, order };
    return order;
  }
}
