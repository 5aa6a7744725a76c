import { LINE_FEED, OPEN_BRACE, OPEN_BRACKET, RECORD_SEPARATOR } from '../../document/bytes';
import { peekText, trimmed, type Range } from './ascii';

/** How far into a text its first signs are looked for. */
const HEAD_LENGTH = 1024;

const XSSI_PREFIX = /^(?:\)\]\}',?|while ?\((?:1|true)\);|for ?\(;;\);)/;
const NAME = String.raw`[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*|\[(?:\d+|"[\w$.-]*"|'[\w$.-]*')\])*`;
const GUARD = String.raw`(?:typeof\s+${NAME}\s*===?\s*["']function["']|${NAME})\s*&&\s*`;
const JSONP_CALL = new RegExp(String.raw`^(?:/\*\*/\s*)?(?:${GUARD})?(${NAME})\s*\(`);

/** The calls that tell a MongoDB shell's output from Python's. */
export const SHELL_CALL =
  /\b(?:ObjectId|ISODate|Number(?:Long|Int|Decimal)|BinData|Long|Decimal128)\(/;

export function startsShellCall(bytes: Uint8Array): boolean {
  return matchHead(bytes, new RegExp(`^${SHELL_CALL.source}`)) !== undefined;
}

export function xssiPrefixOf(bytes: Uint8Array): Range | undefined {
  return matchHead(bytes, XSSI_PREFIX);
}

/** All up to the call's opening parenthesis, and the name that is called. */
export function jsonpCallOf(bytes: Uint8Array): (Range & { name: string }) | undefined {
  return matchHead(bytes, JSONP_CALL);
}

export function startsEventStream(bytes: Uint8Array): boolean {
  return matchHead(bytes, /^(?:data|event|id|retry)?:/) !== undefined;
}

/** An object or array whose first quote is escaped, perhaps inside escaped quotes of its own. */
export function startsEscaped(bytes: Uint8Array): boolean {
  return matchHead(bytes, /^(?:\\+")?[[{][^"]*\\(?:"|x22|u0022)/) !== undefined;
}

export function startsTextSequence(bytes: Uint8Array): boolean {
  return bytes[trimmed(bytes).start] === RECORD_SEPARATOR;
}

/** Whether a line near the start begins an object or array, and there is more than one line. */
export function hasRecordLines(bytes: Uint8Array): boolean {
  if (!bytes.includes(LINE_FEED)) return false;
  return /^[[{]/m.test(peekText(bytes, trimmed(bytes).start, 8 * HEAD_LENGTH));
}

export function hasOpener(bytes: Uint8Array): boolean {
  return bytes.includes(OPEN_BRACE) || bytes.includes(OPEN_BRACKET);
}

function matchHead(bytes: Uint8Array, pattern: RegExp): (Range & { name: string }) | undefined {
  const { start } = trimmed(bytes);
  const match = pattern.exec(peekText(bytes, start, HEAD_LENGTH));
  return match ? { start, end: start + match[0].length, name: match[1] ?? '' } : undefined;
}
