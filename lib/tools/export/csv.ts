import { isNumber, type Value } from '../value/value';
import { writeValue } from '../value/write';
import { csvRow, looksLikeFormula, type Cell } from './csv-row';
import { walk } from './walk';
import { MAX_INDENTED_DEPTH, recordsOf, Refusal, type Context, type Writer } from './writer';

/** The width of a sheet in Excel and LibreOffice. */
const MAX_COLUMNS = 16_384;
/** Records that share few keys would make gigabytes of separators. */
const MAX_CELLS = 500_000_000;
/** The column of records that are not objects. */
const BARE_COLUMN = 'value';

type Field = [column: string, value: Value];

export function table(delimiter: string): Writer {
  return function* (value, context) {
    const fieldsOf = context.nested === 'flatten' ? leavesOf : membersOf;
    const columns = columnsOf(Array.isArray(value) ? value : [value], fieldsOf);
    if (context.byteOrderMark) yield '\ufeff';
    if (columns.size === 0) return;
    yield csvRow(noted([...columns.keys()], context), delimiter);
    for (const record of recordsOf(value, context)) {
      const cells = new Array<Cell>(columns.size).fill('');
      for (const [column, member] of fieldsOf(record)) cells[columns.get(column)!] = cellOf(member);
      yield csvRow(noted(cells, context), delimiter);
    }
  };
}

function columnsOf(
  records: Value[],
  fieldsOf: (record: Value) => Iterable<Field>,
): Map<string, number> {
  const columns = new Map<string, number>();
  for (const record of records) {
    for (const [column] of fieldsOf(record)) {
      if (!columns.has(column)) columns.set(column, columns.size);
      if (columns.size > MAX_COLUMNS) throw new Refusal('columns', MAX_COLUMNS);
    }
  }
  if (columns.size * records.length > MAX_CELLS) throw new Refusal('cells', MAX_CELLS);
  return columns;
}

function membersOf(record: Value): Iterable<Field> {
  if (record instanceof Map) return record;
  if (!Array.isArray(record)) return [[BARE_COLUMN, record]];
  return record.map((item, index): Field => [`${index}`, item]);
}

function* leavesOf(record: Value): Generator<Field> {
  if (!(record instanceof Map) && !Array.isArray(record)) return yield [BARE_COLUMN, record];
  const names = [''];
  for (const { key, value, depth, part } of walk(record, { maxDepth: MAX_INDENTED_DEPTH })) {
    if (key === undefined || part === 'close') continue;
    const name = (names[depth] = dotted(names[depth - 1]!, `${key}`));
    if (part === 'leaf') yield [name, value];
  }
}

/** A key that could be read as a path goes in brackets, so that no two values share a column. */
function dotted(parent: string, key: string): string {
  if (/^$|\.|\["/.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent ? `${parent}.${key}` : key;
}

export function cellOf(value: Value): Cell {
  if (typeof value === 'string' || isNumber(value)) return value;
  return value === null ? '' : writeValue(value);
}

export function noted(cells: Cell[], context: Pick<Context, 'note'>): Cell[] {
  for (const cell of cells) {
    if (looksLikeFormula(cell)) context.note('formulas');
    if (typeof cell === 'string' && !cell.isWellFormed()) context.note('surrogates');
  }
  return cells;
}
