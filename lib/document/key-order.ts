import {
  CLOSE_BRACE,
  COMMA,
  decodeUtf8,
  isCloser,
  isOpener,
  OPEN_BRACE,
  QUOTE,
  stringEnd,
} from './bytes';
import type { Work } from './source';
import { meaningOf } from './token';

/** In bytes. Sorting holds its input in memory. */
export const SORT_LIMIT = 250_000_000;
const STEP = 64 * 1024;

interface Member {
  key: string;
  /** Its first and last pieces. */
  first: number;
  last: number;
}

/** Valid text, cut on both sides of every member. Piece `n` runs from `cuts[n]` to `cuts[n + 1]`. */
export interface Pieces {
  cuts: number[];
  /** The piece that follows each one in sorted order, starting from piece 0. */
  next: number[];
}

/** Sorts every object in one pass. Only links change, so no byte is moved, whatever the depth. */
export function* sortKeys(bytes: Uint8Array, descending: boolean): Work<Pieces> {
  const cuts = [0];
  const next = [1];
  const cut = (at: number): number => next.push(cuts.push(at)) - 1;
  /** The members so far of each open container; an array has none. */
  const open: (Member[] | undefined)[] = [];
  let wantsKey = false;
  let pauseAt = STEP;

  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte === QUOTE) {
      const end = stringEnd(bytes, at);
      if (wantsKey) {
        const key = meaningOf(decodeUtf8(bytes.subarray(at, end)));
        open.at(-1)!.push({ key, first: cut(at), last: -1 });
      }
      wantsKey = false;
      at = end - 1;
    } else if (isOpener(byte)) {
      wantsKey = byte === OPEN_BRACE;
      open.push(wantsKey ? [] : undefined);
    } else if (byte === COMMA || isCloser(byte)) {
      const members = byte === COMMA ? open.at(-1) : open.pop();
      if (members?.length) members.at(-1)!.last = cut(at) - 1;
      if (byte === CLOSE_BRACE) relink(members!, next, descending ? -1 : 1);
      wantsKey = byte === COMMA && members !== undefined;
    }
    if (at < pauseAt) continue;
    pauseAt = at + STEP;
    yield;
  }
  cuts.push(bytes.length);
  return { cuts, next };
}

/** The braces and commas stay where they are, and the members change places between them. */
function relink(members: Member[], next: number[], direction: number): void {
  const sorted = members.toSorted(({ key: a }, { key: b }) =>
    a === b ? 0 : a < b ? -direction : direction,
  );
  members.forEach((place, position) => {
    const member = sorted[position]!;
    next[place.first - 1] = member.first;
    next[member.last] = place.last + 1;
  });
}
