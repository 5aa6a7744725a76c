import { characterStart, decodeUtf8 } from './bytes';
import { TOKEN_LIMIT, type Token } from './row';

/** An escape that was cut short, or the first half of a surrogate pair, after any whole escapes. */
const UNFINISHED_ESCAPE = /(?<=(?<!\\)(?:\\\\)*)(?:\\ud[89ab]\w\w)?(?:\\(?:u\w{0,3})?)?$/i;
const LONGEST_ESCAPE = String.raw`\ud83d\ude00`.length;

/** `read` gives a range of the document's bytes. */
export function readToken(
  read: (start: number, end: number) => Uint8Array,
  start: number,
  end: number,
  limit = TOKEN_LIMIT,
): Token {
  const cut = end - start > limit;
  if (!cut) return { text: decodeUtf8(read(start, end)), start, end, cut };
  const bytes = read(start, start + limit + 1);
  const text = decodeUtf8(bytes.subarray(0, characterStart(bytes, limit)));
  return { text: withoutUnfinishedEscape(text), start, end, cut };
}

function withoutUnfinishedEscape(text: string): string {
  const pattern = new RegExp(UNFINISHED_ESCAPE, 'gi');
  pattern.lastIndex = text.length - LONGEST_ESCAPE;
  return text.slice(0, pattern.exec(text)?.index);
}

/** What a whole string token means. Strings, unlike numbers, lose nothing in JSON.parse. */
export function meaningOf(token: string): string {
  return token.includes('\\') ? (JSON.parse(token) as string) : token.slice(1, -1);
}
