import { encodeUtf8 } from '../bytes';
import { patternOf, type SearchQuery } from './query';
import { meaningOf } from './searcher';

/** In UTF-16 units: how much of the text an excerpt has before, of and after a match. */
const EXCERPT = { before: 60, match: 400, after: 160 };
const ESCAPE = /\\(?:u[0-9a-fA-F]{4}|["\\/bfnrt])/g;

export interface ByteRange {
  start: number;
  end: number;
}

/** Where a match lies in a token, in bytes from the token's start, and the decoded text around it. */
export interface MatchPlace extends ByteRange {
  before: string;
  match: string;
  after: string;
  /** The excerpt leaves out the start of the text, or its end. */
  skipsStart: boolean;
  skipsEnd: boolean;
}

/** The first match in a token, given as it is spelled. It sees what `matcherOf` sees. */
export function placeMatch(spelled: string, query: SearchQuery): MatchPlace | undefined {
  const pattern = patternOf(query);
  const quotes = spelled.startsWith('"') ? 1 : 0;
  const text = quotes ? meaningOf(spelled) : spelled;
  const seesQuotes = quotes > 0 && !query.regex;
  let span = spanOf(pattern, seesQuotes ? `"${text}"` : text, seesQuotes ? -1 : 0);
  if (!span && seesQuotes) {
    // A query such as `\n` names an escape.
    span = spanOf(pattern, spelled, 0)?.map((at) => meaningOf(`${spelled.slice(0, at)}"`).length);
  }
  if (!span) return undefined;
  const [from = 0, to = 0] = span.map((at) => Math.min(Math.max(at, 0), text.length));
  const byteOf = (at: number): number =>
    encodeUtf8(spelled.slice(0, spelledIndex(spelled, at + quotes))).length;
  const first = characterEdge(text, Math.max(from - EXCERPT.before, 0));
  const matchEnd = characterEdge(text, Math.min(to, from + EXCERPT.match));
  const last = matchEnd < to ? matchEnd : characterEdge(text, to + EXCERPT.after);
  return {
    start: byteOf(from),
    end: byteOf(to),
    before: text.slice(first, from),
    match: text.slice(from, matchEnd),
    after: text.slice(matchEnd, last),
    skipsStart: first > 0,
    skipsEnd: last < text.length,
  };
}

/** The bytes of each match in plain text, in order. An empty match is none. */
export function* matchesIn(text: string, query: SearchQuery): Generator<ByteRange> {
  const { source, flags } = patternOf(query);
  let passed = 0;
  let end = 0;
  for (const { index, 0: found } of text.matchAll(new RegExp(source, `${flags}g`))) {
    if (found === '') continue;
    const start = end + encodeUtf8(text.slice(passed, index)).length;
    end = start + encodeUtf8(found).length;
    passed = index + found.length;
    yield { start, end };
  }
}

function spanOf(pattern: RegExp, text: string, shift: number): number[] | undefined {
  const found = pattern.exec(text);
  return found ? [found.index + shift, found.index + found[0].length + shift] : undefined;
}

/** Where a unit of the decoded token is in its spelling. Each escape stands for one unit. */
function spelledIndex(spelled: string, decodedIndex: number): number {
  let index = decodedIndex;
  for (const escape of spelled.matchAll(ESCAPE)) {
    if (escape.index >= index) break;
    index += escape[0].length - 1;
  }
  return index;
}

/** Moves an index that would split a surrogate pair to the pair's end. */
function characterEdge(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index + 1 : index;
}
