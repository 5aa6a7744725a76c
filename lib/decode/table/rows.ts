import Papa from 'papaparse';

export interface Dialect {
  delimiter: string;
  newline: '\n' | '\r';
  quoted: boolean;
}

/** Its offsets are in UTF-16 code units. */
export interface Row {
  cells: string[];
  start: number;
  end: number;
  /** The opening quote of a cell that is not closed as it should be. */
  badQuote?: number;
}

/** Papa Parse searches to the end of its input for a delimiter, so it gets a window at a time. */
const WINDOW = 1 << 15;
/** Text decoded from UTF-8 cannot hold two low surrogates in a row. */
const NO_QUOTE = '\udfff\udfff';

export function* rowsOf(text: string, from: number, dialect: Dialect): Generator<Row> {
  for (let size = WINDOW; ;) {
    const rows = parseWindow(text, from, from + size, dialect);
    if (from + size >= text.length) return yield* rows;
    const unfinished = rows.pop()!;
    yield* rows;
    size = rows.length > 0 ? WINDOW : size * 2;
    from = unfinished.start;
  }
}

export function isEmpty({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() === '');
}

function parseWindow(text: string, from: number, to: number, dialect: Dialect): Row[] {
  const { delimiter, newline, quoted } = dialect;
  const rows: Row[] = [];
  // An empty row goes first, because Papa Parse would drop a leading U+FEFF and miscount.
  const base = from - 1;
  Papa.parse<string[]>(newline + text.slice(from, to), {
    delimiter,
    newline,
    quoteChar: quoted ? '"' : NO_QUOTE,
    fastMode: false,
    step({ data: cells, errors: [error], meta }) {
      const end = base + meta.cursor;
      const badQuote = error && base + (error.index ?? 1) - 1;
      // Splitting at LF and dropping CR here also reads files that mix both line endings.
      const last = cells.at(-1)!;
      if (last.endsWith('\r') && text.endsWith(last, end - 1)) {
        cells[cells.length - 1] = last.slice(0, -1);
      }
      rows.push({ cells, start: rows.at(-1)?.end ?? base, end, badQuote });
    },
  });
  return rows.slice(1);
}
