import { decodeUtf8 } from '../../document/bytes';
import type { Cursor } from '../../document/cursor/cursor';
import { meaningOf } from '../../document/token';
import { walk, type Step } from './walk';
import { bytesOf, MAX_INDENTED_DEPTH, type Context } from './writer';

/** Starting with a letter rules out the numbers, dates and indicators of both YAML 1.1 and 1.2. */
const PLAIN = /^[\p{L}_][\p{L}\p{N}_ ./@-]*(?<! )$/u;
/** Some readers take `e3` for a float, and `_1` for an integer. */
const NOT_A_STRING = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.e-]*)$/i;
/** What JSON leaves unescaped, and YAML forbids or reads as a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const MAX_IMPLICIT_KEY = 1000;

export function* write(cursor: Cursor, context: Context): Generator<string> {
  let followsDash = false;
  for (const step of walk(cursor, cursor.root, context, MAX_INDENTED_DEPTH)) {
    const { key, depth, part } = step;
    if (part === 'close') continue;
    if (key === undefined) {
      if (part === 'leaf') yield `${scalar(cursor, step)}\n`;
      continue;
    }
    const indent = '  '.repeat(depth - 1);
    const lead =
      (followsDash ? ' ' : indent) + (typeof key === 'number' ? '-' : keyOf(key, indent));
    followsDash = part === 'open' && typeof key === 'number';
    if (part === 'leaf') yield `${lead} ${scalar(cursor, step)}\n`;
    else yield followsDash ? lead : `${lead}\n`;
  }
}

function keyOf(key: string, indent: string): string {
  const text = stringOf(key);
  return text.length > MAX_IMPLICIT_KEY ? `? ${text}\n${indent}:` : `${text}:`;
}

function scalar(cursor: Cursor, { kind, node }: Step): string {
  if (kind === 'array' || kind === 'object') return kind === 'array' ? '[]' : '{}';
  const text = decodeUtf8(bytesOf(cursor, node));
  if (kind === 'string') return stringOf(meaningOf(text));
  if (kind !== 'number') return text;
  // YAML 1.1 reads an exponent only after a point and with a sign. The tag saves respelling it.
  return /e/i.test(text) && !/\.\d+e[-+]/i.test(text) ? `!!float ${text}` : text;
}

function stringOf(text: string): string {
  if (PLAIN.test(text) && !NOT_A_STRING.test(text)) return text;
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
