import type { Answer } from '../query/answer';
import type { Parsed } from '../value/parse';
import { writeValue } from '../value/write';
import { Interpreter } from './interpreter';
import { parseQuery } from './syntax';

/** Only arithmetic uses floating point. Every other number keeps its digits, and compares exactly. */
export function runJmesPath({ value, duplicates }: Parsed, text: string): Answer {
  const query = parseQuery(text);
  if ('message' in query) return { error: query };
  try {
    const interpreter = new Interpreter(value, query.literals);
    const result = interpreter.evaluate(query.expression, value, new Map());
    const count = Array.isArray(result) ? result.length : undefined;
    return { text: writeValue(result), count, computed: interpreter.arithmetic.isUsed, duplicates };
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof RangeError) return { limit: /stack/.test(message) ? 'depth' : 'memory' };
    const [, name] = /(\w+)\(\)/.exec(message) ?? [];
    const position = name ? text.search(new RegExp(`\\b${name}\\s*\\(`)) : -1;
    return { error: { message, position: position < 0 ? undefined : position } };
  }
}
