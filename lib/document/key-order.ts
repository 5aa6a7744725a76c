import { decodeUtf8, isCloser, isOpener, OPEN_BRACE } from './bytes';
import type { Work } from './source';
import { meaningOf } from './token';
import { nextToken, tokenEnd } from './tokenizer';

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

  for (let at = nextToken(bytes, 0), end; at < bytes.length; at = nextToken(bytes, end)) {
    const first = bytes[at]!;
    end = tokenEnd(bytes, at);
    if (isOpener(first)) {
      wantsKey = first === OPEN_BRACE;
      open.push(wantsKey ? [] : undefined);
    } else if (wantsKey && !isCloser(first)) {
      open.at(-1)!.push({ key: meaningOf(decodeUtf8(bytes, at, end)), first: cut(at), last: -1 });
      wantsKey = false;
    } else {
      if (isCloser(first)) relink(open.pop() ?? [], next, descending ? -1 : 1);
      const member = open.at(-1)?.at(-1);
      if (member) member.last = cut(end) - 1;
      wantsKey = member !== undefined;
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
