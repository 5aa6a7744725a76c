import { survivesAsDouble } from '../value/numbers';
import { SpelledNumber, type Value } from '../value/value';
import { writeValue } from '../value/write';
import { walk } from './walk';
import { MAX_INDENTED_DEPTH, type Context } from './writer';

/** The limits of CPython's parser. */
const MAX_BRACKETS = 200;
const MAX_DIGITS = 4300;

export function* write(root: Value, context: Context): Generator<string> {
  const steps = walk(root, { maxDepth: MAX_INDENTED_DEPTH, progress: context.progress });
  for (const { key, value, depth, part } of steps) {
    const ending = depth > 0 ? ',\n' : '\n';
    const [opener, closer] = Array.isArray(value) ? '[]' : '{}';
    yield '    '.repeat(depth);
    if (part === 'close') {
      yield closer + ending;
      continue;
    }
    if (depth === MAX_BRACKETS) context.note('pythonLimits');
    if (typeof key === 'string') yield `${JSON.stringify(key)}: `;
    yield part === 'open' ? `${opener}\n` : literal(value, context) + ending;
  }
}

/** JSON's numbers, and the escapes that `JSON.stringify` writes, mean the same in Python. */
function literal(value: Value, context: Context): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof SpelledNumber) {
    const isFloat = /[.e]/i.test(value.text);
    if (isFloat && !survivesAsDouble(value)) context.note('rounded');
    if (!isFloat && value.text.length > MAX_DIGITS) context.note('pythonLimits');
  }
  return writeValue(value);
}
