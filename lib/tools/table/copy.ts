import { csvRow, type Cell } from '../export/csv-row';

/**
 * Rows as a spreadsheet pastes them: parted by tabs, and with no line break after the last, which
 * would clear the row below. Undefined as soon as the text is longer than `limit`.
 */
export function pasteText(rows: Iterable<Cell[]>, limit: number): string | undefined {
  let text = '';
  for (const cells of rows) {
    // In a file, a lone empty cell is quoted; pasted, the quotes would show.
    text += cells.length === 1 && cells[0] === '' ? '\r\n' : csvRow(cells, '\t');
    if (text.length > limit) return undefined;
  }
  return text.slice(0, -'\r\n'.length);
}
