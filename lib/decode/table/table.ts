import { DecodeError, MAX_FINDINGS, type Finding } from '../finding';
import type { Conversion, ConvertContext, Converter } from '../format';
import { JsonWriter } from '../json-writer';
import { Columns } from './columns';
import { detectLayout, findHeader, isPlainlyTable, type Layout } from './layout';
import { isEmpty, rowsOf, type Row } from './rows';

/** A table is parsed from one string, and strings have a maximum length. */
const MAX_TABLE_SIZE = 256 * 1024 * 1024;
/** Up to 15 whole digits, which every reader of JSON holds exactly. More is likely an ID. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const BOOLEAN = /^(?:true|false)$/i;

export const csv: Converter = { convert: (bytes, context) => convertTable(bytes, context, ',') };
export const tsv: Converter = { convert: (bytes, context) => convertTable(bytes, context, '\t') };

function convertTable(bytes: Uint8Array, context: ConvertContext, delimiter: string): Conversion {
  if (bytes.length > MAX_TABLE_SIZE) throw new DecodeError('table-too-large', 0);
  const { text, from } = unfenced(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const layout = detectLayout(text, from, delimiter);
  if (context.guessed && !isPlainlyTable(layout)) throw new DecodeError('table-missing', 0);
  try {
    return writeRecords(text, bytes.length, layout, context);
  } catch (error) {
    const mayBeUnquoted = layout.dialect.delimiter === '\t' && !context.guessed;
    const isQuote = error instanceof DecodeError && error.finding.code === 'table-unclosed-quote';
    if (!mayBeUnquoted || !isQuote) throw error;
    // Spreadsheets quote the cells of TSV, but databases write quotes as ordinary characters.
    const dialect = { ...layout.dialect, quoted: false };
    const { json, findings } = writeRecords(text, bytes.length, { ...layout, dialect }, context);
    const warning: Finding = { ...error.finding, code: 'table-plain-quotes', severity: 'warning' };
    return { json, findings: [warning, ...findings].slice(0, MAX_FINDINGS) };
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

function writeRecords(
  text: string,
  size: number,
  layout: Layout,
  { typeCells }: ConvertContext,
): Conversion {
  const headerStart = findHeader(layout)?.start;
  if (headerStart === undefined) throw new DecodeError('table-missing', 0);
  const findings: Finding[] = [];
  const byteAt = byteOffsetsIn(text);
  const warn = (code: string, row: Row, values: Finding['values']): void => {
    if (findings.length === MAX_FINDINGS) return;
    const end = row.start + text.slice(row.start, row.end).trimEnd().length;
    findings.push({
      code,
      severity: 'warning',
      start: byteAt(row.start),
      // A character cut off at the very end decodes to a longer one.
      end: Math.min(byteAt(end), size),
      values,
    });
  };

  const writer = new JsonWriter();
  let columns: Columns | undefined;
  let separator = '';
  writer.ascii('[');
  for (const row of rowsOf(text, layout.start, layout.dialect)) {
    if (row.badQuote !== undefined) {
      throw new DecodeError('table-unclosed-quote', byteAt(row.badQuote));
    }
    if (isEmpty(row)) continue;
    if (row.start < headerStart) {
      warn('table-title', row, { title: row.cells.filter(Boolean).join(' ').slice(0, 200) });
    } else if (!columns) {
      dropEmptyEnd(row, 0);
      columns = new Columns(row.cells);
      for (const renaming of columns.renamed) warn('table-renamed-column', row, renaming);
    } else {
      dropEmptyEnd(row, columns.width);
      const [found, expected] = [row.cells.length, columns.width];
      if (found !== expected) {
        warn(found < expected ? 'table-short-row' : 'table-long-row', row, { found, expected });
      }
      writer.text(`${separator}\n${recordOf(row, columns, typeCells)}`);
      separator = ',';
    }
  }
  writer.ascii('\n]');
  return { json: writer.parts(), findings };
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
