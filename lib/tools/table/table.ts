import type { Node } from '../../document/cursor/cursor';
import { complete, Resumable, type Pass } from '../resumable';
import { cellOf, nodeAt, type Cell } from './cells';
import type { Column } from './columns';
import { markMatches } from './filter';
import { holdColumn, NUMBER, type HeldColumn } from './held-column';
import type { Records } from './records';
import { seriesOf, type Series } from './series';
import { sortRecords } from './sort';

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

/** The records of the rows. Undefined stands for all of them, as they are in the document. */
type Order = Uint32Array | undefined;

/** The latest thing made of one kind, which is kept for as long as it is what is wanted. */
class Latest<Made> {
  #key: string | undefined;
  #made: Made | undefined;

  *get(wanted: unknown, make: () => Pass<Made>): Pass<Made> {
    const key = JSON.stringify([wanted]);
    if (key !== this.#key) {
      this.#key = this.#made = undefined;
      this.#made = yield* make();
      this.#key = key;
    }
    return this.#made!;
  }
}

/**
 * Reads the rows that are asked for from the document. Every question names its arrangement, and
 * the latest is remembered, so scrolling sorts nothing. One that takes a pass over the records can
 * be prepared a while at a time, and is dropped as soon as another is prepared.
 */
export class Table {
  columns: readonly Column[];
  readonly #records: Records;
  readonly #scanner: WebAssembly.Module;
  readonly #sortColumn = new Latest<HeldColumn>();
  readonly #chartColumn = new Latest<HeldColumn>();
  readonly #sorted = new Latest<Order>();
  readonly #marks = new Latest<Uint8Array>();
  #shown: { key: string; order: Order } | undefined;
  #preparing: { key: string; work: Resumable<unknown> } | undefined;

  /** `scanner` is compiled from wasm/search. */
  constructor(records: Records, columns: readonly Column[], scanner: WebAssembly.Module) {
    this.#records = records;
    this.columns = columns;
    this.#scanner = scanner;
  }

  /** Works towards an arrangement, and perhaps a column's chart. Gives the progress, 1 when ready. */
  prepare(arrangement: Arrangement, charted: number | undefined, duration: number): number {
    const key = JSON.stringify([keyOf(arrangement), charted]);
    if (this.#preparing?.key !== key) {
      const pass = charted === undefined ? this.#arrange(arrangement) : this.#chart(charted);
      this.#preparing = { key, work: new Resumable<unknown>(pass) };
    }
    const { work } = this.#preparing;
    // Work that has failed is not to be taken up again.
    this.#preparing = undefined;
    if (work.advance(duration) < 1) this.#preparing = { key, work };
    return work.progress;
  }

  rows(
    arrangement: Arrangement,
    rows: Span,
    columns: number[],
  ): { total: number; items: TableRow[] } {
    const { cursor, count } = this.#records;
    const items = this.map(arrangement, rows, columns, (nodes, record) => ({
      record,
      cells: new Map(columns.map((column, at) => [column, cellOf(cursor, nodes[at])])),
    }));
    return { total: this.#order(arrangement)?.length ?? count, items };
  }

  /** What `read` makes of each of some rows, given the values of some of its cells. */
  map<Result>(
    arrangement: Arrangement,
    { from, to }: Span,
    columns: number[],
    read: (nodes: (Node | undefined)[], record: number) => Result,
  ): Result[] {
    const { cursor, count } = this.#records;
    const records =
      this.#order(arrangement)?.subarray(from, to) ??
      new Float64Array(Math.max(Math.min(to, count) - from, 0)).map((_, at) => from + at);
    const paths = columns.map((column) => this.columns[column]!.path);
    return this.#records.map(records, (item, record) =>
      read(
        paths.map((path) => nodeAt(cursor, item, path)),
        record,
      ),
    );
  }

  series(arrangement: Arrangement, column: number, stretches: number): Series {
    const order = this.#order(arrangement);
    const { kinds, sizes } = complete(this.#chart(column));
    const valueIn = (row: number): number => {
      const record = order ? order[row]! : row;
      return kinds[record] === NUMBER ? sizes[record]! : NaN;
    };
    return seriesOf(order?.length ?? kinds.length, valueIn, stretches);
  }

  /** A cell's value; without one, its record. */
  nodeOf(record: number, column?: number): Node {
    const item = this.#records.at(record);
    const path = column === undefined ? [] : this.columns[column]!.path;
    return nodeAt(this.#records.cursor, item, path) ?? item;
  }

  #order(arrangement: Arrangement): Order {
    return complete(this.#arrange(arrangement));
  }

  *#arrange(arrangement: Arrangement): Pass<Order> {
    const key = keyOf(arrangement);
    if (this.#shown?.key === key) return this.#shown.order;
    const { sort, filter, filterColumn } = arrangement;
    let order = yield* this.#sorted.get(sort, () => this.#sort(sort));
    if (filter !== '') {
      const path = filterColumn === undefined ? [] : this.columns[filterColumn]!.path;
      const marks = yield* this.#marks.get([filter, filterColumn], () =>
        markMatches(this.#records, path, filter, this.#scanner),
      );
      order = marked(order, marks);
    }
    this.#shown = { key, order };
    return order;
  }

  *#sort(sort: Sort | undefined): Pass<Order> {
    if (!sort) return undefined;
    const { column, descending } = sort;
    const held = yield* this.#sortColumn.get(column, () => this.#hold(column, true));
    return sortRecords(held, descending);
  }

  #chart(column: number): Pass<HeldColumn> {
    return this.#chartColumn.get(column, () => this.#hold(column, false));
  }

  #hold(column: number, withTexts: boolean): Pass<HeldColumn> {
    return holdColumn(this.#records, this.columns[column]!.path, withTexts);
  }
}

function keyOf({ sort, filter, filterColumn }: Arrangement): string {
  return JSON.stringify([sort, filter, filter && filterColumn]);
}

function marked(order: Order, marks: Uint8Array): Uint32Array {
  const kept = new Uint32Array(marks.reduce((count, mark) => count + mark, 0));
  for (let row = 0, at = 0; at < kept.length; row++) {
    const record = order ? order[row]! : row;
    if (marks[record]) kept[at++] = record;
  }
  return kept;
}
