import type { Cell } from './rows';

/** The most characters of a value or a line that a row shows. */
const MAX_SHOWN = 600;
/** Of a text that is cut, this much is shown before its first difference. */
const LEAD = 40;

const isSecondHalf = (text: string, at: number): boolean => text.charCodeAt(at) >> 10 === 0x37;
const whole = (text: string, at: number): number => (isSecondHalf(text, at) ? at - 1 : at);

export function shorten(text: string, most = MAX_SHOWN): string {
  return text.length > most ? `${text.slice(0, whole(text, most))}…` : text;
}

/** Marks what lies between two texts' common ends, and cuts each so that the mark is in view. */
export function contrast(left: string, right: string): Pick<Cell, 'text' | 'mark'>[] {
  const shortest = Math.min(left.length, right.length);
  let [start, tail] = [0, 0];
  while (start < shortest && left[start] === right[start]) start++;
  start = Math.min(whole(left, start), whole(right, start));
  while (tail < shortest - start && left.at(-1 - tail) === right.at(-1 - tail)) tail++;
  if (tail > 0 && isSecondHalf(left, left.length - tail)) tail--;

  const skipped = start > MAX_SHOWN / 2 ? whole(left, start - LEAD) : 0;
  const lead = skipped > 0 ? '…' : '';
  const shift = lead.length - skipped;
  return [left, right].map((full) => {
    const text = lead + shorten(full.slice(skipped));
    return { text, mark: [start + shift, Math.min(full.length - tail + shift, text.length)] };
  });
}
