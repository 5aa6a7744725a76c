import { spellingOf, type JsonNumber } from '../value/value';

export type Cell = string | JsonNumber;

/** Spreadsheets skip leading white space, and some read the full-width signs as the plain ones. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Any separator counts: a spreadsheet may split on another one than the file was written with. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

export function looksLikeFormula(cell: Cell): boolean {
  return typeof cell === 'string' && FORMULA.test(cell);
}

/** One RFC 4180 record, with its CRLF. An apostrophe keeps a would-be formula as text. */
export function csvRow(cells: readonly Cell[], delimiter = ','): string {
  // Readers skip an empty line.
  if (cells.length === 1 && cells[0] === '') return '""\r\n';
  return `${cells.map((cell) => field(cell, delimiter)).join(delimiter)}\r\n`;
}

function field(cell: Cell, delimiter: string): string {
  if (typeof cell !== 'string') return spellingOf(cell);
  const text = looksLikeFormula(cell) ? `'${cell}` : cell;
  const isQuoted = NEEDS_QUOTES.test(text) || text.includes(delimiter);
  return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
}
