import { isEmpty, rowsOf, type Dialect, type Row } from './rows';

/** How a table is written, judged by its first rows. */
export interface Layout {
  dialect: Dialect;
  /** Where the rows start: after a `sep=` line, if there is one. */
  start: number;
  /** The first rows that are not empty. */
  sample: Row[];
  /** The most common number of cells among them, and how many rows have it. */
  width: number;
  agreeing: number;
}

/** In a tie the earlier wins: commas are common inside cells, and tabs are not. */
const DELIMITERS = ['\t', '; ', ';', ', ', ',', '|'];
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n|\n|\r)/i;
const SAMPLE_SIZE = 1 << 18;
const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 10;
const NUMERIC = /^[-+]?[\d.,]+$/;

export function detectLayout(text: string, from: number, usualDelimiter: string): Layout {
  const head = text.slice(0, SAMPLE_SIZE);
  const newline = /^[^\n]*\r[^\n]/.test(head.replace(/"[^"]*"/g, '""')) ? '\r' : '\n';
  const declared = SEPARATOR_LINE.exec(head.slice(from));
  const layoutOf = (delimiter: string): Layout =>
    measure(head, from + (declared?.[0].length ?? 0), { delimiter, newline, quoted: true });
  if (declared) return layoutOf(declared[1]!);

  const usual = layoutOf(usualDelimiter);
  if (usualDelimiter === '\t' && usual.width > 1) return usual;
  const candidates = DELIMITERS.map(layoutOf).filter(isConsistentlySpaced);
  const [best] = candidates
    .filter(({ width }) => width > 1)
    .sort(
      (one, other) =>
        other.agreeing - one.agreeing ||
        headerFit(other) - headerFit(one) ||
        cutQuotes(one) - cutQuotes(other),
    );
  return best ?? candidates.find(hasWideFirstRow) ?? usual;
}

/** The first row, unless the rows above a later one are plainly a title. */
export function findHeader({ sample, width }: Layout): Row | undefined {
  if (width === 1) return sample[0];
  for (const [at, row] of sample.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    if (at === 0 || filledIn(row) < 2) continue;
    const above = sample.slice(0, at);
    const isSetOff = above.at(-1)!.end < row.start;
    // A spreadsheet pads a title with empty cells, so it could also be a header that lacks names.
    const isTitle = (title: Row): boolean =>
      title.cells.length === 1 ||
      (filledIn(title) === 1 && title.cells[0] !== '' && (isSetOff || hasOnlyNames(row))) ||
      (isSetOff && filledIn(title) < filledIn(row) && title.cells[0] !== '' && hasOnlyNames(row));
    if (above.every(isTitle)) return row;
  }
  return sample[0];
}

/** Prose, logs and code have commas too: a table has even rows under short, distinct names. */
export function isPlainlyTable({ sample, width, agreeing, start, dialect }: Layout): boolean {
  const [header] = sample;
  if (!header || width < 2) return false;
  if (start > 0) return true;
  const enoughRows = width > 2 || dialect.delimiter === '\t' ? 2 : 3;
  const isName = (cell: string): boolean => /^(?!\s)[^{}<>=:"]{1,64}$/.test(cell);
  return (
    dialect.delimiter.length === 1 &&
    agreeing === sample.length &&
    agreeing >= enoughRows &&
    hasOnlyNames(header) &&
    header.cells.every(isName) &&
    new Set(header.cells).size === width
  );
}

function measure(head: string, start: number, dialect: Dialect): Layout {
  const sample: Row[] = [];
  for (const row of rowsOf(head, start, dialect)) {
    if (row.end === SAMPLE_SIZE && sample.length > 0) break;
    if (!isEmpty(row) && sample.push(row) === SAMPLE_ROWS) break;
  }
  const counts = new Map<number, number>();
  for (const { cells } of sample) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [commonest] = [...counts].sort((one, other) => other[1] - one[1] || other[0] - one[0]);
  const [width, agreeing] = commonest ?? [1, 0];
  return { dialect, start, sample, width, agreeing };
}

/** A space counts as part of the delimiter only if every row has it, the header too. */
function isConsistentlySpaced({ dialect: { delimiter }, sample, agreeing }: Layout): boolean {
  if (delimiter.length === 1) return true;
  return (
    agreeing === sample.length && !sample[0]?.cells.some((cell) => cell.includes(delimiter[0]!))
  );
}

function hasWideFirstRow({ sample: [first] }: Layout): boolean {
  return first !== undefined && first.cells.length > 1;
}

function headerFit(layout: Layout): number {
  return layout.sample[0]?.cells.length === layout.width ? layout.width : 0;
}

/** Cells such as `2,"Bo`, where a separator with a space has cut into a quoted cell that had none. */
function cutQuotes({ dialect: { delimiter }, sample }: Layout): number {
  if (delimiter.length === 1) return 0;
  const cells = sample.flatMap((row) => row.cells);
  return cells.filter((cell) => cell.includes(`${delimiter[0]}"`)).length;
}

function filledIn({ cells }: Row): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}

function hasOnlyNames({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() !== '' && !NUMERIC.test(cell));
}
