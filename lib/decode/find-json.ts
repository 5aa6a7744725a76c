import { scanPattern, scanValue, skipSpace } from './scan-value';

/** A range of the text, in UTF-16 code units. */
export interface Slice {
  start: number;
  end: number;
}

export type FoundJson =
  /** `skipped` counts the pieces around the values that were meant as JSON but are not valid. */
  | { kind: 'valid'; slices: Slice[]; skipped: number }
  | { kind: 'broken'; slice: Slice }
  | { kind: 'none' };

/** Starts that were meant as data, unlike `[INFO]`, `[12:30]` or `{name}`. Lengths are bounded. */
const MEANT_AS_JSON =
  /(?:\[\s{0,200}){0,8}(?:\{\s{0,200}(?:\\{0,64}["'“‘]|\\x22|\/[/*]|[\w$]{1,80} ?:)|\[\s{0,200}(?:["'“‘]|\/[/*]|(?:[-\d.]{1,40}|true|false|null),))/y;
const COMPACT_START = /\[?[{[] ?\\?["']/y;

/**
 * Finds the JSON in a text that may have prose, log prefixes or fences around it. Each character
 * is visited a fixed number of times, as the search always resumes where a scan stopped.
 */
export function findJson(text: string): FoundJson {
  const start = text.length - text.trimStart().length;
  const whole = scanValue(text, start);
  if (whole.valid && whole.end === text.trimEnd().length) {
    return { kind: 'valid', slices: [{ start, end: whole.end }], skipped: 0 };
  }

  const { valid, broken } = findCandidates(text);
  const values = withoutAsides(text, valid, broken.length > 0);
  // With no quotes, as in `{request: 7}`, it is more likely a log's prefix than a rival.
  const isRival = ({ start, end }: Slice): boolean => /["'“‘]/.test(text.slice(start, end));
  const likeliest = longest(values.length > 0 ? broken.filter(isRival) : broken);
  if (likeliest && lengthOf([likeliest]) > lengthOf(values)) {
    return { kind: 'broken', slice: likeliest };
  }
  if (values.length === 0) return { kind: 'none' };
  return { kind: 'valid', slices: values, skipped: broken.length };
}

/** How many characters lie outside the slices, not counting the blanks at the edges of each gap. */
export function countLeftOut(text: string, slices: Slice[]): number {
  let count = 0;
  let from = 0;
  for (const { start, end } of slices) {
    count += text.slice(from, start).trim().length;
    from = end;
  }
  return count + text.slice(from).trim().length;
}

/** Each object or array that is not inside another, in the order of the text. */
export function findCandidates(text: string): { valid: Slice[]; broken: Slice[] } {
  const valid: Slice[] = [];
  const broken: Slice[] = [];
  const opener = /[{[]/g;
  let line = { end: -1, continues: false };
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = match.index;
    const scan = scanValue(text, start);
    let { end } = scan;
    if (scan.valid) valid.push({ start, end });
    else if (scanPattern(MEANT_AS_JSON, text, start).valid) {
      if (line.end < start) line = restOfLine(text, start);
      // A log record that was cut short must not swallow the lines after it.
      const isOneLine =
        !line.continues &&
        scanPattern(COMPACT_START, text, start).valid &&
        (end <= line.end || end === skipSpace(text, line.end));
      // A valid piece inside a broken value is not the document, so all of it is passed over.
      end = isOneLine
        ? findClose(text, start, line.end)
        : Math.max(end, findClose(text, start, text.length));
      broken.push({ start, end });
    }
    opener.lastIndex = end;
  }
  return { valid, broken };
}

function restOfLine(text: string, start: number): { end: number; continues: boolean } {
  const lineFeed = text.indexOf('\n', start);
  const end = lineFeed < 0 ? text.length : lineFeed;
  return { end, continues: '{[,:'.includes(text.slice(start, end).trimEnd().slice(-1)) };
}

/** Where the brackets balance, or the limit. A quote that is never closed ends with its line. */
function findClose(text: string, start: number, limit: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < limit; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (quoted) quoted = character !== '"' && character !== '\n';
    else if (character === '"') quoted = true;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
  }
  return limit;
}

/** `[1]`, `["main"]` and `{}` are valid, but in prose or a log they are rarely what is wanted. */
function withoutAsides(text: string, valid: Slice[], hasBroken: boolean): Slice[] {
  if (countLeftOut(text, valid) === 0 && valid.every(({ start }) => startsLine(text, start))) {
    return valid;
  }
  const telling = valid.filter(({ start, end }) => /[,:]/.test(text.slice(start, end)));
  return telling.length > 0 || hasBroken ? telling : valid.slice(-1);
}

function startsLine(text: string, at: number): boolean {
  return at === 0 || text[at - 1] === '\n';
}

export function lengthOf(slices: Slice[]): number {
  return slices.reduce((sum, { start, end }) => sum + end - start, 0);
}

function longest(slices: Slice[]): Slice | undefined {
  if (slices.length === 0) return undefined;
  return slices.reduce((best, next) => (lengthOf([next]) > lengthOf([best]) ? next : best));
}
