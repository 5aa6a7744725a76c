import { diffArrays } from 'diff';

/** For each left position, the right position that faces it, or NONE. Partners only ever rise. */
export type Partners = Int32Array;
export const NONE = -1;

/** A stretch of each side; the ends are not included. */
export interface Gap {
  leftStart: number;
  leftEnd: number;
  rightStart: number;
  rightEnd: number;
}

/** Myers' search costs this many steps an item at worst. */
const MAX_EDITS = 256;
/** Well below the most entries that a Map can hold. */
export const MAX_MAPPED = 8_000_000;

/**
 * Faces equal numbers with each other, in O(n log n). The result is a longest common subsequence
 * when few edits part the sides. Otherwise numbers that occur once on each side serve as anchors.
 */
export function alignSequences(left: number[], right: number[]): Partners {
  const partners = new Int32Array(left.length).fill(NONE);
  const whole = { leftStart: 0, leftEnd: left.length, rightStart: 0, rightEnd: right.length };
  if (alignClosely(left, right, whole, partners)) return partners;
  for (const gap of gapsOf(partners, right.length)) {
    keepRising(matchUnique(left, right, gap), partners);
  }
  for (const gap of gapsOf(partners, right.length)) {
    if (!alignClosely(left, right, gap, partners)) {
      keepRising(matchInTurn(left, right, gap), partners);
    }
  }
  return partners;
}

/** The stretches between partners that have items on both sides. */
export function gapsOf(partners: Partners, rightLength: number): Gap[] {
  const gaps: Gap[] = [];
  let [leftStart, rightStart] = [0, 0];
  for (let leftEnd = 0; leftEnd <= partners.length; leftEnd++) {
    const rightEnd = partners[leftEnd] ?? rightLength;
    if (rightEnd === NONE) continue;
    if (leftEnd > leftStart && rightEnd > rightStart) {
      gaps.push({ leftStart, leftEnd, rightStart, rightEnd });
    }
    leftStart = leftEnd + 1;
    rightStart = rightEnd + 1;
  }
  return gaps;
}

export type Match = [left: number, right: number];

/** Of matches in left order, makes partners of the most that are in right order too. */
export function keepRising(matches: Match[], partners: Partners): void {
  const tails: number[] = [];
  const before = new Int32Array(matches.length);
  matches.forEach(([, right], index) => {
    const length = countWhile(tails.length, (at) => matches[tails[at]!]![1] < right);
    before[index] = length > 0 ? tails[length - 1]! : NONE;
    tails[length] = index;
  });
  for (let index = tails.at(-1) ?? NONE; index !== NONE; index = before[index]!) {
    const [left, right] = matches[index]!;
    partners[left] = right;
  }
}

/** Binary search: how many of the first positions pass a test that, once failed, keeps failing. */
export function countWhile(length: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** False if that takes too many edits; the equal ends are aligned even then. */
function alignClosely(left: number[], right: number[], gap: Gap, partners: Partners): boolean {
  let { leftStart, leftEnd, rightStart, rightEnd } = gap;
  const hasBoth = (): boolean => leftStart < leftEnd && rightStart < rightEnd;
  while (hasBoth() && left[leftStart] === right[rightStart]) partners[leftStart++] = rightStart++;
  while (hasBoth() && left[leftEnd - 1] === right[rightEnd - 1]) partners[--leftEnd] = --rightEnd;
  const length = leftEnd - leftStart + rightEnd - rightStart;
  if (!hasBoth() || length === 2) return true;

  const parts = diffArrays(left.slice(leftStart, leftEnd), right.slice(rightStart, rightEnd), {
    maxEditLength: Math.min(MAX_EDITS, Math.ceil(8 * Math.sqrt(length))),
  });
  for (const { added, removed, count } of parts ?? []) {
    if (added) rightStart += count;
    else if (removed) leftStart += count;
    else for (let step = 0; step < count; step++) partners[leftStart++] = rightStart++;
  }
  return parts !== undefined;
}

function matchUnique(left: number[], right: number[], gap: Gap): Match[] {
  const inLeft = onlyPlaces(left, gap.leftStart, gap.leftEnd);
  const inRight = onlyPlaces(right, gap.rightStart, gap.rightEnd);
  const matches: Match[] = [];
  for (const [item, at] of inLeft) {
    const partner = inRight.get(item) ?? NONE;
    if (at !== NONE && partner !== NONE) matches.push([at, partner]);
  }
  return matches;
}

/** Where each number is, or NONE for one that repeats. */
function onlyPlaces(items: number[], start: number, end: number): Map<number, number> {
  const places = new Map<number, number>();
  for (let at = start; at < end && places.size < MAX_MAPPED; at++) {
    places.set(items[at]!, places.has(items[at]!) ? NONE : at);
  }
  return places;
}

/** Matches a number's first occurrences with each other, then its second ones, and so on. */
export function matchInTurn(
  left: number[],
  right: number[],
  gap: Gap,
  takesPart?: { left(at: number): boolean; right(at: number): boolean },
): Match[] {
  const first = new Map<number, number>();
  const next = new Int32Array(gap.rightEnd - gap.rightStart);
  for (let at = gap.rightEnd - 1; at >= gap.rightStart && first.size < MAX_MAPPED; at--) {
    if (takesPart?.right(at) === false) continue;
    next[at - gap.rightStart] = first.get(right[at]!) ?? NONE;
    first.set(right[at]!, at);
  }
  const matches: Match[] = [];
  for (let at = gap.leftStart; at < gap.leftEnd; at++) {
    const partner = first.get(left[at]!) ?? NONE;
    if (partner === NONE || takesPart?.left(at) === false) continue;
    first.set(left[at]!, next[partner - gap.rightStart]!);
    matches.push([at, partner]);
  }
  return matches;
}
