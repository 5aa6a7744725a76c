import { diffArrays, type ChangeObject } from 'diff';

/** `from` to `to` of the original becomes `newFrom` to `newTo` of the result. */
export interface Span {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** In UTF-16 units. A diff costs the square of its changes, so it is made a window at a time. */
const FIRST_WINDOW = 256;
const MAX_EDITS_IN_WINDOW = 4000;
const LONGEST_WORD = 32;
const TOKEN = /[\p{L}\p{N}]+|[^]/gu;

export function* differences(before: string, after: string): Generator<Span> {
  let [from, newFrom] = [0, 0];
  while (from < before.length || newFrom < after.length) {
    const same = commonLength(before, from, after, newFrom);
    from += same;
    newFrom += same;
    for (const { added, removed, value } of nextParts(before.slice(from), after.slice(newFrom))) {
      const { length } = value.join('');
      const [to, newTo] = [from + (added ? 0 : length), newFrom + (removed ? 0 : length)];
      if (added || removed) yield { from, to, newFrom, newTo };
      [from, newFrom] = [to, newTo];
    }
  }
}

/** How far two texts agree, stopping short of a word or character in which they part. */
function commonLength(before: string, from: number, after: string, newFrom: number): number {
  let length = 0;
  while (before.charCodeAt(from + length) === after.charCodeAt(newFrom + length)) length++;
  const tail = before.slice(from + Math.max(length - LONGEST_WORD, 0), from + length);
  length -= /\w*[\ud800-\udbff]?$/.exec(tail)![0].length;
  return length;
}

type Part = Pick<ChangeObject<string[]>, 'added' | 'removed' | 'value'>;

/** The diff of the texts' starts. The window grows until they are in step again inside it. */
function nextParts(before: string, after: string): Part[] {
  for (let size = FIRST_WINDOW; ; size *= 2) {
    const tokensOf = (text: string): string[] => text.slice(0, size).match(TOKEN) ?? [];
    const options = { maxEditLength: MAX_EDITS_IN_WINDOW };
    const parts = diffArrays(tokensOf(before), tokensOf(after), options);
    if (!parts) {
      return [
        { removed: true, added: false, value: [before] },
        { removed: false, added: true, value: [after] },
      ];
    }
    if (size >= Math.max(before.length, after.length)) return parts;
    const common = parts.filter(({ added, removed }) => !added && !removed);
    const agreed = common.reduce((sum, { value }) => sum + value.join('').length, 0);
    // Towards the window's edge, the diff is misled by what it cannot see.
    const last = common[Math.floor((common.length - 1) / 2)];
    if (last && agreed >= size / 3) return parts.slice(0, parts.indexOf(last) + 1);
  }
}
