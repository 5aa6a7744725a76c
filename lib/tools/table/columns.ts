import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import type { Pass } from '../resumable';
import type { Records } from './records';

export const MAX_COLUMNS = 10_000;
/** An object below this many keys stays in one cell. */
const MAX_KEYS = 8;
const MEASURED_CELLS = 1000;
const LABEL_KEY_LENGTH = 200;
const PLAIN_KEY = /^[\p{L}\p{N}_$@-]+(?: [\p{L}\p{N}_$@-]+)*$/u;
/** A sample is this many runs of records, evenly spread, each of about this many bytes. */
const SAMPLE_RUNS = 16;
const RUN_SIZE = 24_000;

export interface Column {
  /** From the record to the cell. Empty for the record itself. */
  path: Path;
  /** The longest of its first cells, in bytes: near enough to their width, with nothing decoded. */
  length: number;
  hasNumbers: boolean;
  /** The share of the records that have it. */
  share: number;
}

export interface Columns {
  columns: Column[];
  /** There are more columns than these. */
  capped: boolean;
  /** Members that a later one of the same key hides. */
  duplicates: number;
}

interface Branch extends Omit<Column, 'share'> {
  /** How many records have it, and the latest of them. */
  records: number;
  lastRecord: Node | undefined;
  /** Values with no columns under them. A key that only ever holds objects has none, and is no column. */
  leaves: number;
  /** The object of which it was last a member. */
  lastOwner: Node | undefined;
  children: Map<string | number, Branch>;
}

/** The union of all the records' keys. */
export function* findColumns(records: Records): Pass<Columns> {
  const finder = new ColumnFinder(records.cursor);
  yield* records.visitAll((node) => finder.add(node));
  return finder.found();
}

/** The same of a few records from all over the array, in a time that its size has no part in. */
export function sampleColumns(records: Records): Columns {
  const { cursor, count } = records;
  const finder = new ColumnFinder(cursor);
  let record = 0;
  for (let run = 0; run < SAMPLE_RUNS && record < count; run++) {
    record = Math.max(record, Math.floor((run * count) / SAMPLE_RUNS));
    let node: Node | undefined = records.at(record);
    for (const end = node + RUN_SIZE; node !== undefined && node < end; record++) {
      finder.add(node);
      node = cursor.nextSibling(node);
    }
  }
  return finder.found();
}

/** The columns of a sample keep their places and widths, and the others follow them. */
export function extendColumns(sample: Columns, all: Columns): Columns {
  const late = new Map(all.columns.map((column) => [JSON.stringify(column.path), column]));
  const early = sample.columns.map((column) => {
    const name = JSON.stringify(column.path);
    const known = late.get(name);
    late.delete(name);
    return { ...(known ?? column), length: column.length };
  });
  const columns = [...early, ...late.values()];
  const capped = all.capped || columns.length > MAX_COLUMNS;
  return { columns: columns.slice(0, MAX_COLUMNS), capped, duplicates: all.duplicates };
}

/** Dotted keys. One that could be misread is quoted, so `"a.b"` is a key and `a.b` is two. */
export function labelOf(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    if (step.length <= LABEL_KEY_LENGTH) return PLAIN_KEY.test(step) ? step : JSON.stringify(step);
    return `${JSON.stringify(step.slice(0, LABEL_KEY_LENGTH)).slice(0, -1)}…`;
  });
  return steps.join('.');
}

class ColumnFinder {
  readonly #cursor: Cursor;
  readonly #root = branchAt([]);
  #record: Node = 0;
  #columns = 0;
  #capped = false;
  #duplicates = 0;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  add(record: Node): void {
    this.#record = record;
    this.#visit(this.#root, record);
  }

  /**
   * Those that most records have come first, and a column of values before one of mostly objects.
   * Equal ones are as first seen, with the keys of one object kept together.
   */
  found(): Columns {
    const root = this.#root;
    const branches = this.#columns > 0 ? columnsUnder(root) : [root];
    branches.sort((one, other) => other.records - one.records || other.leaves - one.leaves);
    const columns = branches.map(({ path, length, hasNumbers, records }) => {
      return { path, length, hasNumbers, share: records / root.records };
    });
    return { columns, capped: this.#capped, duplicates: this.#duplicates };
  }

  #visit(branch: Branch, node: Node): void {
    const cursor = this.#cursor;
    const kind = cursor.kindOf(node);
    const depth = branch.path.length;
    if (branch.lastRecord !== this.#record) branch.records++;
    branch.lastRecord = this.#record;
    if (branch.records <= MEASURED_CELLS) {
      branch.length = Math.max(branch.length, cursor.endOf(node) - node);
    }
    if (kind === 'array' && depth === 0) return this.#visitItems(branch, node);
    if (kind === 'object' && depth < MAX_KEYS) {
      const first = cursor.firstChild(node);
      if (first !== undefined || depth === 0) return this.#visitMembers(branch, node, first);
    }
    if (branch.leaves === 0 && !this.#hasRoom()) return;
    if (branch.leaves++ === 0) this.#columns++;
    if (kind === 'number') branch.hasNumbers = true;
  }

  #visitItems(branch: Branch, array: Node): void {
    let item = this.#cursor.firstChild(array);
    for (let position = 0; item !== undefined; position++) {
      const child = this.#childOf(branch, position);
      if (!child) return;
      this.#visit(child, item);
      item = this.#cursor.nextSibling(item);
    }
  }

  #visitMembers(branch: Branch, object: Node, first: Node | undefined): void {
    const cursor = this.#cursor;
    for (let value = first; value !== undefined; value = cursor.nextSibling(value)) {
      const child = this.#childOf(branch, cursor.keyOf(value));
      if (!child) continue;
      if (child.lastOwner === object) this.#duplicates++;
      child.lastOwner = object;
      this.#visit(child, value);
    }
  }

  #childOf({ path, children }: Branch, step: string | number): Branch | undefined {
    let child = children.get(step);
    if (!child && this.#hasRoom()) children.set(step, (child = branchAt([...path, step])));
    return child;
  }

  #hasRoom(): boolean {
    this.#capped ||= this.#columns === MAX_COLUMNS;
    return !this.#capped;
  }
}

function branchAt(path: Path): Branch {
  return {
    path,
    length: 0,
    hasNumbers: false,
    records: 0,
    lastRecord: undefined,
    leaves: 0,
    lastOwner: undefined,
    children: new Map(),
  };
}

function columnsUnder(branch: Branch): Branch[] {
  const inner = [...branch.children.values()].flatMap(columnsUnder);
  return branch.leaves > 0 ? [branch, ...inner] : inner;
}
