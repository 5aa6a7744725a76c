import type { Path } from '../../document/path';
import { isNumber, type Value } from '../value/value';
import { cellOf } from './cells';

export const MAX_COLUMNS = 10_000;
/** An object below this many keys stays in one cell. */
const MAX_KEYS = 8;
const MEASURED_CELLS = 100;
const LABEL_KEY_LENGTH = 200;
const PLAIN_KEY = /^[\p{L}\p{N}_$@-]+(?: [\p{L}\p{N}_$@-]+)*$/u;

export interface Column {
  /** From the record to the cell. Empty for the record itself. */
  path: Path;
  /** The longest of its first cells, in characters. */
  length: number;
  hasNumbers: boolean;
  /** The share of the records that have it. */
  share: number;
}

interface Branch {
  column: Column;
  /** Cells seen. A key that only ever holds objects has none, and is no column. */
  cells: number;
  children: Map<string | number, Branch>;
}

/**
 * The union of the records' keys, with those that most records have first. Equally common ones are
 * as first seen, with the keys of one object kept together.
 */
export function findColumns(
  records: readonly Value[],
  onProgress?: (fraction: number) => void,
): { columns: Column[]; capped: boolean } {
  const root = branchAt([]);
  let count = 0;
  let capped = false;

  function visit(branch: Branch, value: Value): void {
    const { path } = branch.column;
    const members = membersOf(value, path.length);
    if (!members) {
      if (branch.cells > 0) return note(branch, value);
      if (count === MAX_COLUMNS) return void (capped = true);
      count++;
      return note(branch, value);
    }
    for (const [step, member] of members) {
      let child = branch.children.get(step);
      if (!child && count < MAX_COLUMNS) {
        branch.children.set(step, (child = branchAt([...path, step])));
      }
      if (child) visit(child, member);
      else capped = true;
    }
  }

  for (const [index, record] of records.entries()) {
    if (index % 50_000 === 0) onProgress?.(index / records.length);
    visit(root, record);
  }
  const columns = count > 0 ? columnsOf(root, records.length) : [root.column];
  return { columns: columns.sort((one, other) => other.share - one.share), capped };
}

/** Dotted keys. One that could be misread is quoted, so `"a.b"` is a key and `a.b` is two. */
export function labelOf(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    if (step.length > LABEL_KEY_LENGTH)
      return `${JSON.stringify(step.slice(0, LABEL_KEY_LENGTH)).slice(0, -1)}…`;
    return PLAIN_KEY.test(step) ? step : JSON.stringify(step);
  });
  return steps.join('.');
}

function membersOf(value: Value, depth: number): Iterable<[string | number, Value]> | undefined {
  if (Array.isArray(value)) return depth === 0 ? value.entries() : undefined;
  if (!(value instanceof Map) || depth === MAX_KEYS) return undefined;
  return depth === 0 || value.size > 0 ? value : undefined;
}

function branchAt(path: Path): Branch {
  return {
    column: { path, length: 0, hasNumbers: false, share: 1 },
    cells: 0,
    children: new Map(),
  };
}

function note(branch: Branch, value: Value): void {
  const { column } = branch;
  column.hasNumbers ||= isNumber(value);
  if (branch.cells++ >= MEASURED_CELLS) return;
  column.length = Math.max(column.length, cellOf(value).text.length);
}

function columnsOf({ column, cells, children }: Branch, records: number): Column[] {
  const inner = [...children.values()].flatMap((child) => columnsOf(child, records));
  return cells > 0 ? [{ ...column, share: cells / records }, ...inner] : inner;
}
