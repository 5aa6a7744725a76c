import { TreeInterpreter } from '@jmespath-community/jmespath';
import { areEqual } from '../value/equal';
import { compareNumbers } from '../value/numbers';
import { compareStrings } from '../value/strings';
import { doubleOf, isNumber, typeOf, type JsonNumber } from '../value/value';
import type { JsonObject, Value } from '../value/value';
import { writeValue } from '../value/write';
import { absolute, type Arithmetic } from './arithmetic';

/** `&name`: an expression that a function applies to values of its choosing. */
export type Selector = (value: Value) => Value;
export type Argument = Value | Selector;

/** Each parameter is the types that it takes, as errors name them. `...` repeats the last. */
type Definition = [parameters: string[], run: (given: never, arithmetic: Arithmetic) => Value];
type Ordered = [items: Value[], keyOf?: Selector];

const ORDERABLE = 'Array<number> | Array<string>';

const FUNCTIONS = new Map<string, Definition>(
  Object.entries({
    abs: [['number'], ([number]: [JsonNumber]) => absolute(number)],
    ceil: [['number'], ([number]: [JsonNumber], math) => math.round(number, Math.ceil)],
    floor: [['number'], ([number]: [JsonNumber], math) => math.round(number, Math.floor)],
    sum: [['Array<number>'], ([numbers]: [JsonNumber[]], math) => math.sum(numbers)],
    avg: [
      ['Array<number>'],
      ([numbers]: [JsonNumber[]], math) => math.sum(numbers, numbers.length),
    ],
    sort: [[ORDERABLE], sort],
    sort_by: [['array', 'expression'], sort],
    min: [[ORDERABLE], (given: Ordered) => extreme(given, -1)],
    min_by: [['array', 'expression'], (given: Ordered) => extreme(given, -1)],
    max: [[ORDERABLE], (given: Ordered) => extreme(given, 1)],
    max_by: [['array', 'expression'], (given: Ordered) => extreme(given, 1)],
    contains: [['string | array', 'any'], contains],
    length: [['string | array | object'], length],
    reverse: [['string | array'], reverse],
    map: [['expression', 'array'], ([select, items]: [Selector, Value[]]) => items.map(select)],
    zip: [['array', '...'], zip],
    group_by: [['array', 'expression'], groupBy],
    keys: [['object'], ([object]: [JsonObject]) => [...object.keys()]],
    values: [['object'], ([object]: [JsonObject]) => [...object.values()]],
    items: [['object'], ([object]: [JsonObject]) => [...object]],
    from_items: [['Array<array>'], fromItems],
    merge: [
      ['object', '...'],
      (objects: JsonObject[]) => new Map(objects.flatMap((it) => [...it])),
    ],
    not_null: [['any', '...'], (values: Value[]) => values.find((value) => value !== null) ?? null],
    type: [['any'], ([value]: [Value]) => typeOf(value)],
    to_array: [['any'], ([value]: [Value]) => (Array.isArray(value) ? value : [value])],
    to_string: [
      ['any'],
      ([value]: [Value]) => (typeof value === 'string' ? value : writeValue(value)),
    ],
    to_number: [['any'], toNumber],
  } satisfies Record<string, Definition>),
);

/** Throws an Error that names the function. Those that only work on text are the library's. */
export function callFunction(name: string, given: Argument[], arithmetic: Arithmetic): Value {
  const definition = FUNCTIONS.get(name);
  if (!definition) {
    if (name in Object.prototype) throw new Error(`Unknown function: ${name}()`);
    return TreeInterpreter.runtime.callFunction(name, given.map(forLibrary) as never) as Value;
  }
  const [parameters, run] = definition;
  checkArguments(name, parameters, given);
  try {
    return run(given as never, arithmetic);
  } catch (error) {
    if (!(error instanceof ItemError)) throw error;
    throw new Error(`Invalid type: ${name}() expected ${error.message}.`, { cause: error });
  }
}

/** Something inside an argument is not what the function needs. The message says what would be. */
class ItemError extends Error {}

/** No text function takes an object or an expression, so those only have to be refused. */
function forLibrary(argument: Argument): unknown {
  if (isNumber(argument)) return doubleOf(argument);
  if (Array.isArray(argument)) return argument.map(forLibrary);
  return typeof argument === 'function' ? { expref: true } : argument;
}

function checkArguments(name: string, parameters: string[], given: Argument[]): void {
  const repeats = parameters.at(-1) === '...';
  const count = parameters.length - Number(repeats);
  if (given.length < count || (given.length > count && !repeats)) {
    const wanted = `${repeats ? 'at least ' : ''}${count} argument${count > 1 ? 's' : ''}`;
    throw new Error(`Invalid arity: ${name}() takes ${wanted} but received ${given.length}`);
  }
  for (const [index, argument] of given.entries()) {
    const types = parameters[Math.min(index, count - 1)]!;
    if (types.split(' | ').some((type) => fits(argument, type))) continue;
    const found = typeof argument === 'function' ? 'expression' : typeOf(argument);
    throw new Error(
      `Invalid type: ${name}() expected argument ${index + 1} to be type (${types}) but received type ${found} instead.`,
    );
  }
}

function fits(argument: Argument, type: string): boolean {
  if (typeof argument === 'function') return type === 'expression';
  if (!type.startsWith('Array<')) return type === 'any' || type === typeOf(argument);
  const itemType = type.slice('Array<'.length, -1);
  return Array.isArray(argument) && argument.every((item) => typeOf(item) === itemType);
}

/** Compares two items by their indexes. */
function orderOf([items, keyOf]: Ordered): (one: number, other: number) => number {
  const keys = keyOf ? items.map(keyOf) : items;
  if (keys.every(isNumber)) return (one, other) => compareNumbers(keys[one]!, keys[other]!);
  if (keys.every((key) => typeof key === 'string')) {
    return (one, other) => compareStrings(keys[one]!, keys[other]!);
  }
  const found = [...new Set(keys.map(typeOf))].join(' and ');
  throw new ItemError(`keys that are all numbers or all strings, but received ${found}`);
}

function sort(given: Ordered): Value {
  const [items] = given;
  return [...items.keys()].sort(orderOf(given)).map((index) => items[index]!);
}

/** The first of the greatest items; with a `sign` of -1, of the least. */
function extreme(given: Ordered, sign: 1 | -1): Value {
  const [items] = given;
  const compare = orderOf(given);
  let best = 0;
  for (const index of items.keys()) if (compare(index, best) * sign > 0) best = index;
  return items[best] ?? null;
}

function contains([subject, wanted]: [string | Value[], Value]): boolean {
  if (Array.isArray(subject)) return subject.some((item) => areEqual(item, wanted));
  return typeof wanted === 'string' && subject.includes(wanted);
}

function length([subject]: [string | Value[] | JsonObject]): number {
  if (typeof subject === 'string') return [...subject].length;
  return Array.isArray(subject) ? subject.length : subject.size;
}

function reverse([subject]: [string | Value[]]): Value {
  return typeof subject === 'string' ? [...subject].reverse().join('') : subject.toReversed();
}

function zip(arrays: Value[][]): Value {
  const shortest = Math.min(...arrays.map((array) => array.length));
  return Array.from({ length: shortest }, (_, index) => arrays.map((array) => array[index]!));
}

function groupBy([items, keyOf]: [Value[], Selector]): Value {
  const groups = new Map<string, Value[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (typeof key !== 'string') throw new ItemError(`string keys, but received ${typeOf(key)}`);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

function fromItems([pairs]: [Value[][]]): Value {
  if (pairs.some((pair) => pair.length !== 2 || typeof pair[0] !== 'string')) {
    throw new ItemError('pairs of a string and a value');
  }
  return new Map(pairs as [string, Value][]);
}

function toNumber([value]: [Value], arithmetic: Arithmetic): Value {
  if (typeof value === 'string') return arithmetic.read(value);
  return isNumber(value) ? value : null;
}
