import {
  compile,
  registerFunction,
  tokenize,
  TreeInterpreter,
  TYPE_ARRAY,
} from '@jmespath-community/jmespath';
import { areEqual } from '../value/equal';
import { compareNumbers } from '../value/numbers';
import type { Parsed } from '../value/parse';
import { isNumber } from '../value/value';
import { writeValue } from '../value/write';
import type { Answer } from './answer';
import { fromPlain, toPlain, type Plain } from './plain';

/** A node of the library's syntax tree. */
type Syntax = Record<string, unknown>;
type Expression = ReturnType<typeof compile>;

/** Functions that only move values about. Any other gets its numbers as doubles. */
const MOVING = new Set(
  'from_items group_by items keys length map merge reverse values zip'.split(' '),
);
const ORDERING = new Set(['max_by', 'min_by', 'sort_by']);
const COMPUTING = new Set(['avg', 'sum', 'to_number']);

/** Whether the present run has used floating point. A run is synchronous. */
let computed = false;

/** Our own functions take their arguments as one list, as the library has no type for a symbol. */
const OWN_FUNCTIONS: Record<string, (values: Plain[]) => Plain> = {
  doubles: ([value]) => toDoubles(value!),
  not_null: (values) => values.find((value) => value !== null) ?? null,
  to_array: ([value]) => (Array.isArray(value) ? value : [value!]),
  to_string: ([value]) => (typeof value === 'string' ? value : writeValue(fromPlain(value))),
  EQ: ([left, right]) => areEqual(fromPlain(left), fromPlain(right)),
  NE: ([left, right]) => !areEqual(fromPlain(left), fromPlain(right)),
  LT: ordering((order) => order < 0),
  LTE: ordering((order) => order <= 0),
  GT: ordering((order) => order > 0),
  GTE: ordering((order) => order >= 0),
};

for (const [name, run] of Object.entries(OWN_FUNCTIONS)) {
  const call = ([values]: unknown[]): never => run(values as Plain[]) as never;
  registerFunction(`exact ${name}`, call, [{ types: [TYPE_ARRAY] }]);
}

/** Numbers that pass through keep their digits, and comparisons are exact. */
export function runJmesPath({ value, duplicates }: Parsed, query: string): Answer {
  const message = syntaxErrorOf(query);
  if (message !== undefined) return { error: { message, position: locate(query, message) } };
  computed = false;
  try {
    const expression = makeExact(compile(query)) as Expression;
    const result = fromPlain(TreeInterpreter.search(expression, toPlain(value) as never) as Plain);
    const count = Array.isArray(result) ? result.length : undefined;
    return { text: writeValue(result), count, computed, duplicates };
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof RangeError) return { limit: /stack/.test(message) ? 'depth' : 'memory' };
    const [, name] = /(\w+)\(\)/.exec(message) ?? [];
    const position = name ? query.search(new RegExp(`\\b${name}\\s*\\(`)) : -1;
    return { error: { message, position: position < 0 ? undefined : position } };
  }
}

function makeExact(syntax: unknown): unknown {
  if (Array.isArray(syntax)) return syntax.map(makeExact);
  if (syntax === null || typeof syntax !== 'object') return syntax;
  if ((syntax as Syntax).type === 'Literal') return syntax;
  const node: Syntax = Object.fromEntries(
    Object.entries(syntax).map(([key, part]) => [key, makeExact(part)]),
  );
  if (node.type === 'Comparator') return own(node.name as string, [node.left, node.right]);
  if (node.type === 'Function') return makeCallExact(node);
  if (node.type !== 'Arithmetic' && node.type !== 'Unary') return node;
  computed = true;
  for (const side of ['left', 'right', 'operand']) node[side] &&= own('doubles', [node[side]]);
  return node;
}

function makeCallExact(call: Syntax): Syntax {
  const { name, children } = call as { name: string; children: Syntax[] };
  const fits = name === 'not_null' ? children.length > 0 : children.length === 1;
  if (fits && ['not_null', 'to_array', 'to_string'].includes(name)) return own(name, children);
  if (MOVING.has(name)) return call;
  computed ||= COMPUTING.has(name);
  const converted = children.map((argument) => {
    if (argument.type === 'ExpressionReference') {
      return { ...argument, child: own('doubles', [argument.child]) };
    }
    return ORDERING.has(name) ? argument : own('doubles', [argument]);
  });
  return { ...call, children: converted };
}

function own(name: string, children: unknown[]): Syntax {
  const list = { type: 'MultiSelectList', children };
  return { type: 'Function', name: `exact ${name}`, children: [list] };
}

function ordering(holds: (order: number) => boolean): (values: Plain[]) => Plain {
  return (values) => {
    const [left, right] = values.map(fromPlain);
    return isNumber(left) && isNumber(right) ? holds(compareNumbers(left, right)) : null;
  };
}

function toDoubles(value: Plain): Plain {
  if (typeof value === 'symbol') {
    computed = true;
    return Number(value.description);
  }
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(toDoubles);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, toDoubles(member)]));
}

function syntaxErrorOf(query: string): string | undefined {
  try {
    compile(query);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library gives no position: it is the token that ends the shortest start failing alike. */
function locate(query: string, message: string): number {
  if (/EOF|end of/.test(message)) return query.length;
  let end = 1;
  while (end < query.length && syntaxErrorOf(query.slice(0, end)) !== message) end++;
  try {
    return tokenize(query.slice(0, end)).at(-1)?.start ?? 0;
  } catch {
    return end - 1;
  }
}
