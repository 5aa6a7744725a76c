import { isNumber, spellingOf, type Value } from '../value/value';
import { writeValue } from '../value/write';
import { walk } from './walk';
import { MAX_INDENTED_DEPTH, type Context } from './writer';

/** Starting with a letter rules out the numbers, dates and indicators of both YAML 1.1 and 1.2. */
const PLAIN = /^[\p{L}_][\p{L}\p{N}_ ./@-]*(?<! )$/u;
/** Some readers take `e3` for a float, and `_1` for an integer. */
const NOT_A_STRING = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.e-]*)$/i;
/** What JSON leaves unescaped, and YAML forbids or reads as a line break. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const MAX_IMPLICIT_KEY = 1000;

export function* write(root: Value, { progress }: Context): Generator<string> {
  let followsDash = false;
  for (const { key, value, depth, part } of walk(root, {
    maxDepth: MAX_INDENTED_DEPTH,
    progress,
  })) {
    if (part === 'close') continue;
    if (key === undefined) {
      if (part === 'leaf') yield `${scalar(value)}\n`;
      continue;
    }
    const indent = '  '.repeat(depth - 1);
    yield followsDash ? ' ' : indent;
    yield typeof key === 'number' ? '-' : keyOf(key, indent);
    followsDash = part === 'open' && typeof key === 'number';
    if (!followsDash) yield part === 'leaf' ? ` ${scalar(value)}\n` : '\n';
  }
}

function keyOf(key: string, indent: string): string {
  const text = stringOf(key);
  return text.length > MAX_IMPLICIT_KEY ? `? ${text}\n${indent}:` : `${text}:`;
}

function scalar(value: Value): string {
  if (typeof value === 'string') return stringOf(value);
  if (!isNumber(value)) return writeValue(value);
  // YAML 1.1 reads an exponent only after a point and with a sign. The tag saves respelling it.
  const text = spellingOf(value);
  return /e/i.test(text) && !/\.\d+e[-+]/i.test(text) ? `!!float ${text}` : text;
}

function stringOf(text: string): string {
  if (PLAIN.test(text) && !NOT_A_STRING.test(text)) return text;
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
