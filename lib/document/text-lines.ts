import { characterStart, COMMA, decodeUtf8, LINE_FEED } from './bytes';
import type { TextRow } from './row';
import type { ByteSource, Work } from './source';
import { lastAtMost, NumberTable } from './number-table';

/** A longer line is shown in pieces, broken after a comma if there is one near the limit. */
export const PIECE_SIZE = 2048;
const COMMA_REACH = 200;
const PAGE_SIZE = 256 * 1024;

interface Stretch {
  number: number;
  bytes: Uint8Array;
  /** Where each row ends in `bytes`. */
  ends: number[];
  lineFeeds: number;
}

/** The source as rows of text, valid or not. Only the start of each page of rows is kept. */
export class TextLines {
  readonly #source: ByteSource;
  readonly #starts = new NumberTable(['offset', 'row', 'line', 'continued'] as const);
  #page: Stretch | undefined;

  constructor(source: ByteSource) {
    this.#source = source;
    this.#starts.push([0, 0, 1, 0]);
  }

  /** The offset that the rows counted so far reach to. */
  get counted(): number {
    const last = this.#starts.length - 1;
    return this.#starts.get(last, 'offset') + (this.#read(last).ends.at(-1) ?? 0);
  }

  get total(): number {
    const last = this.#starts.length - 1;
    return this.#starts.get(last, 'row') + this.#read(last).ends.length;
  }

  /** Counts the rows up to an offset, or to the end of the source as it grows. */
  *countTo(offset: number): Work {
    const starts = this.#starts;
    while (this.counted < Math.min(offset + 1, this.#source.size)) {
      const last = starts.length - 1;
      const { bytes, ends, lineFeeds } = this.#read(last);
      const line = starts.get(last, 'line') + lineFeeds;
      const continued = Number(bytes[ends.at(-1)! - 1] !== LINE_FEED);
      starts.push([this.counted, this.total, line, continued]);
      yield;
    }
  }

  /** The index of the row that holds a byte, among those counted. */
  indexOf(offset: number): number {
    const number = this.#starts.findLast('offset', offset);
    const { ends } = this.#read(number);
    const within = offset - this.#starts.get(number, 'offset');
    const before = lastAtMost(ends.length, (at) => ends[at]!, within) + 1;
    return this.#starts.get(number, 'row') + Math.max(Math.min(before, ends.length - 1), 0);
  }

  /** Where a line starts. If there is no such line, `lines` is how many there are. */
  *startOf(line: number): Work<{ offset?: number; lines: number }> {
    const lineOf = (index: number): number => this.rows(index, 1)[0]?.line ?? 0;
    const wanted = line < 1 ? Infinity : line;
    while (this.counted < this.#source.size && lineOf(this.total - 1) < wanted) {
      yield* this.countTo(this.counted);
    }
    const [row] = this.rows(lastAtMost(this.total, lineOf, wanted - 1) + 1, 1);
    return { offset: row?.start, lines: lineOf(this.total - 1) };
  }

  rows(from: number, count: number, mark?: number): TextRow[] {
    const end = Math.min(from + count, this.total);
    const rows: TextRow[] = [];
    for (let next = Math.max(from, 0); next < end; next = Math.max(from, 0) + rows.length) {
      rows.push(...this.#rowsOfPage(this.#starts.findLast('row', next), next, end, mark));
    }
    return rows;
  }

  *#rowsOfPage(number: number, from: number, to: number, mark = -1): Generator<TextRow> {
    const { bytes, ends } = this.#read(number);
    const offset = this.#starts.get(number, 'offset');
    const firstRow = this.#starts.get(number, 'row');
    let line = this.#starts.get(number, 'line');
    let continued = this.#starts.get(number, 'continued') === 1;
    for (let at = 0; at < Math.min(ends.length, to - firstRow); at++) {
      if (firstRow + at >= from) {
        const start = ends[at - 1] ?? 0;
        const piece = bytes.subarray(start, ends[at]);
        yield this.#row(piece, { start: offset + start, line, continued }, mark);
      }
      continued = bytes[ends[at]! - 1] !== LINE_FEED;
      if (!continued) line++;
    }
  }

  #row(piece: Uint8Array, place: Omit<TextRow, 'text' | 'end'>, mark: number): TextRow {
    const text = decodeUtf8(piece).replace(/\r?\n$/, '');
    const row: TextRow = { ...place, text, end: place.start + piece.length };
    if (mark >= row.start && (mark < row.end || row.end === this.#source.size)) {
      row.mark = Math.min(decodeUtf8(piece.subarray(0, mark - row.start)).length, text.length);
    }
    return row;
  }

  #read(number: number): Stretch {
    const offset = this.#starts.get(number, 'offset');
    const length = Math.min(PAGE_SIZE, this.#source.size - offset);
    if (this.#page?.number !== number || this.#page.bytes.length !== length) {
      this.#page = split(number, this.#source.read(offset, offset + length));
    }
    return this.#page;
  }
}

/** A full page leaves its unfinished last row to the next page. */
function split(number: number, bytes: Uint8Array): Stretch {
  const page: Stretch = { number, bytes, ends: [], lineFeeds: 0 };
  let lineEnd = 0;
  for (let start = 0; start < bytes.length; start = page.ends.at(-1)!) {
    if (lineEnd <= start) lineEnd = bytes.indexOf(LINE_FEED, start) + 1 || Infinity;
    if (lineEnd - start <= PIECE_SIZE) {
      page.ends.push(lineEnd);
      page.lineFeeds++;
    } else if (start + PIECE_SIZE < bytes.length) {
      page.ends.push(pieceEnd(bytes, start + PIECE_SIZE - 1));
    } else if (bytes.length < PAGE_SIZE) {
      page.ends.push(bytes.length);
    } else {
      break;
    }
  }
  return page;
}

function pieceEnd(bytes: Uint8Array, limit: number): number {
  const comma = bytes.subarray(limit - COMMA_REACH, limit).lastIndexOf(COMMA);
  return comma < 0 ? characterStart(bytes, limit) : limit - COMMA_REACH + comma + 1;
}
