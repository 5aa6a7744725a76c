import { decodeUtf8 } from '../../document/bytes';
import type { Cursor } from '../../document/cursor/cursor';
import { meaningOf } from '../../document/token';
import { survivesAsDouble } from '../value/numbers';
import { numberOf, SpelledNumber } from '../value/value';
import { walk, type Step } from './walk';
import { bytesOf, MAX_INDENTED_DEPTH, type Context } from './writer';

/** The limits of CPython's parser. */
const MAX_BRACKETS = 200;
const MAX_DIGITS = 4300;

export function* write(cursor: Cursor, context: Context): Generator<string> {
  for (const step of walk(cursor, cursor.root, context, MAX_INDENTED_DEPTH)) {
    const { key, kind, depth, part } = step;
    const indent = '    '.repeat(depth);
    const ending = depth > 0 ? ',\n' : '\n';
    const brackets = kind === 'array' ? '[]' : '{}';
    if (part === 'close') {
      yield indent + brackets[1] + ending;
      continue;
    }
    if (depth === MAX_BRACKETS) context.note('pythonLimits');
    const lead = typeof key === 'string' ? `${indent}${JSON.stringify(key)}: ` : indent;
    if (part === 'open') yield `${lead}${brackets[0]}\n`;
    else if (kind === 'array' || kind === 'object') yield lead + brackets + ending;
    else yield lead + literal(cursor, step, context) + ending;
  }
}

/** JSON's numbers, and the escapes that `JSON.stringify` writes, mean the same in Python. */
function literal(cursor: Cursor, { kind, node }: Step, context: Context): string {
  if (kind === 'null') return 'None';
  const text = decodeUtf8(bytesOf(cursor, node));
  if (kind === 'boolean') return text === 'true' ? 'True' : 'False';
  if (kind === 'string') return text.includes('\\') ? JSON.stringify(meaningOf(text)) : text;
  const isFloat = /[.e]/i.test(text);
  const number = isFloat && numberOf(text);
  if (number instanceof SpelledNumber && !survivesAsDouble(number)) context.note('rounded');
  if (!isFloat && text.length > MAX_DIGITS) context.note('pythonLimits');
  return text;
}
