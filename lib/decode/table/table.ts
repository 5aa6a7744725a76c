import { characterStart, decodeUtf8 } from '../../document/bytes';
import { DecodeError, MAX_FINDINGS, type Finding } from '../finding';
import { streaming, type ConvertContext, type StreamConverter, type Stretch } from '../format';
import { JsonWriter } from '../json-writer';
import { Columns } from './columns';
import { detectLayout, findHeader, isPlainlyTable } from './layout';
import { isEmpty, rowsOf, type Dialect, type Row } from './rows';

/** In bytes. A stretch is parsed from one string, and strings have a maximum length. */
const MAX_STRETCH = 256 * 1024 * 1024;
/** Up to 15 whole digits, which every reader of JSON holds exactly. More is likely an ID. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const BOOLEAN = /^(?:true|false)$/i;

export const csv = streaming((context) => new TableStream(context, ','));
export const tsv = streaming((context) => new TableStream(context, '\t'));

/** A stretch as text. `byteAt` turns a place in it into one in the whole input. */
interface Sheet {
  text: string;
  isLast: boolean;
  byteAt(place: number): number;
}

/** Writes a table as an array of records. Its first stretch decides the layout. */
class TableStream implements StreamConverter {
  readonly findings: Finding[] = [];
  readonly #context: ConvertContext;
  readonly #usualDelimiter: string;
  #output = new JsonWriter();
  #dialect: Dialect | undefined;
  #columns: Columns | undefined;
  #headerStart = 0;

  constructor(context: ConvertContext, usualDelimiter: string) {
    this.#context = context;
    this.#usualDelimiter = usualDelimiter;
  }

  write({ bytes, offset, isLast }: Stretch): { used: number; json: Uint8Array[] } {
    if (bytes.length > MAX_STRETCH)
      throw new DecodeError('item-too-large', offset, { limit: MAX_STRETCH });
    const size = isLast ? bytes.length : characterStart(bytes, bytes.length - 1);
    const whole = decodeUtf8(bytes, 0, size);
    const { text, from } = offset === 0 ? unfenced(whole) : { text: whole, from: 0 };
    const offsetOf = byteOffsetsIn(text);
    // A character cut off at the very end decodes to a longer one.
    const sheet = {
      text,
      isLast,
      byteAt: (place: number): number => offset + Math.min(offsetOf(place), size),
    };

    const start = this.#columns ? 0 : this.#begin(text, from);
    const end = this.#writeRows(sheet, start, offset === 0);
    if (!this.#columns && !isLast) return { used: 0, json: [] };
    if (isLast) this.#output.ascii(this.#output.length === 0 ? '[\n]' : '\n]');
    return { used: isLast ? size : sheet.byteAt(end) - offset, json: this.#output.take() };
  }

  /** Returns where the rows start. */
  #begin(text: string, from: number): number {
    const layout = detectLayout(text, from, this.#usualDelimiter);
    const header = findHeader(layout);
    if (!header || (this.#context.guessed && !isPlainlyTable(layout))) {
      throw new DecodeError('table-missing', 0);
    }
    this.findings.length = 0;
    this.#dialect = layout.dialect;
    this.#headerStart = header.start;
    return layout.start;
  }

  /** Returns where the row starts that may go on in the next stretch. */
  #writeRows(sheet: Sheet, start: number, isFirst: boolean): number {
    const rows = rowsOf(sheet.text, start, this.#dialect!);
    for (const row of rows) {
      if (!sheet.isLast && row.end >= sheet.text.length) return row.start;
      if (row.badQuote !== undefined) {
        this.#readQuotesAsText(sheet.byteAt(row.badQuote), isFirst);
        return this.#writeRows(sheet, isFirst ? start : row.start, isFirst);
      }
      if (!isEmpty(row)) this.#writeRow(row, sheet);
    }
    return sheet.text.length;
  }

  /** Spreadsheets quote the cells of TSV, but databases write quotes as ordinary characters. */
  #readQuotesAsText(quote: number, startsAgain: boolean): void {
    const dialect = this.#dialect!;
    if (dialect.delimiter !== '\t' || this.#context.guessed) {
      throw new DecodeError('table-unclosed-quote', quote);
    }
    this.#dialect = { ...dialect, quoted: false };
    if (startsAgain) [this.#output, this.#columns] = [new JsonWriter(), undefined];
    this.findings.splice(startsAgain ? 0 : MAX_FINDINGS - 1);
    const code = startsAgain ? 'table-plain-quotes' : 'table-plain-quotes-later';
    this.findings.push({ code, severity: 'warning', start: quote, end: quote });
  }

  #writeRow(row: Row, sheet: Sheet): void {
    const columns = this.#columns;
    if (!columns) return this.#readHeading(row, sheet);
    dropEmptyEnd(row, columns.width);
    const [found, expected] = [row.cells.length, columns.width];
    if (found !== expected) {
      const code = found < expected ? 'table-short-row' : 'table-long-row';
      this.#warn(code, row, sheet, { found, expected });
    }
    const lead = this.#output.length === 0 ? '[' : ',';
    this.#output.text(`${lead}\n${recordOf(row, columns, this.#context.typeCells)}`);
  }

  /** The header, or a title above it. */
  #readHeading(row: Row, sheet: Sheet): void {
    if (row.start < this.#headerStart) {
      const title = row.cells.filter(Boolean).join(' ').slice(0, 200);
      return this.#warn('table-title', row, sheet, { title });
    }
    dropEmptyEnd(row, 0);
    this.#columns = new Columns(row.cells);
    for (const renaming of this.#columns.renamed) {
      this.#warn('table-renamed-column', row, sheet, renaming);
    }
  }

  #warn(code: string, row: Row, { text, byteAt }: Sheet, values: Finding['values']): void {
    if (this.findings.length === MAX_FINDINGS) return;
    const length = text.slice(row.start, row.end).trimEnd().length;
    const [start, end] = [byteAt(row.start), byteAt(row.start + length)];
    this.findings.push({ code, severity: 'warning', start, end, values });
  }
}

/** A table copied from Markdown may come with its code fence. */
function unfenced(text: string): { text: string; from: number } {
  const from = /^```\w*\r?\n/.exec(text)?.[0].length ?? 0;
  const isFenced = from > 0 && text.trimEnd().endsWith('\n```');
  return isFenced ? { text: text.trimEnd().slice(0, -3), from } : { text, from: 0 };
}

/** Some programs end every row with a separator, which does not make a column. */
function dropEmptyEnd({ cells }: Row, width: number): void {
  while (cells.length > width && cells.at(-1) === '') cells.pop();
}

function recordOf({ cells }: Row, columns: Columns, typeCells = false): string {
  const members = cells.map((cell, at) => `${columns.keyAt(at)}:${valueOf(cell, typeCells)}`);
  return `{${members.join(',')}}`;
}

function valueOf(cell: string, typeCells: boolean): string {
  const isTyped = typeCells && (PLAIN_NUMBER.test(cell) || BOOLEAN.test(cell));
  return isTyped ? cell.toLowerCase() : JSON.stringify(cell);
}

/** Counts on from the last place that was asked for, as places come nearly in order. */
function byteOffsetsIn(text: string): (place: number) => number {
  const sizeOf = (from: number, to: number): number =>
    new TextEncoder().encode(text.slice(from, to)).length;
  let [last, offset] = [0, 0];
  return (place) => {
    offset += place < last ? -sizeOf(place, last) : sizeOf(last, place);
    last = place;
    return offset;
  };
}
