import type { TextRow } from '../document/row';
import type { Run } from '../engine/jobs/highlight';

export interface Piece {
  text: string;
  tone?: string;
}

/** A row's text, cut where its colour changes. The runs are in order and do not overlap. */
export function piecesOf(row: TextRow, runs: readonly Run[]): Piece[] {
  const bytes = new TextEncoder().encode(row.text);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pieces: Piece[] = [];
  let taken = 0;
  const takeUpTo = (offset: number, tone?: string): void => {
    const end = Math.min(offset - row.start, bytes.length);
    if (end <= taken) return;
    pieces.push({ text: decoder.decode(bytes.subarray(taken, end)), tone });
    taken = end;
  };
  for (let at = firstEndingAfter(runs, row.start); taken < bytes.length; at++) {
    const { start = Infinity, end = Infinity, tone } = runs[at] ?? {};
    takeUpTo(start);
    takeUpTo(end, tone);
  }
  return pieces;
}

function firstEndingAfter(runs: readonly Run[], offset: number): number {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle]!.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
