import { compareNumbers, isInteger } from '../../value/numbers';
import { isNumber, type Value } from '../../value/value';

const TYPES: Value[] = ['null', 'boolean', 'object', 'array', 'number', 'integer', 'string'];

const isString = (value: Value): boolean => typeof value === 'string';
const isNames = (value: Value): boolean => Array.isArray(value) && value.every(isString);
const isList = (value: Value): value is Value[] => Array.isArray(value) && value.length > 0;
const isSchema = (value: Value): boolean => typeof value === 'boolean' || value instanceof Map;

/** What a keyword's value must be. Each is a case of the message `schema.fault.shape`. */
export const SHAPES = {
  any: () => true,
  schema: isSchema,
  schemaList: isList,
  schemaOrList: (value) => isSchema(value) || Array.isArray(value),
  schemaMap: (value) => value instanceof Map,
  string: isString,
  boolean: (value) => typeof value === 'boolean',
  number: isNumber,
  positive: (value) => isNumber(value) && compareNumbers(value, 0) > 0,
  count: (value) => isNumber(value) && isInteger(value) && compareNumbers(value, 0) >= 0,
  array: Array.isArray,
  names: isNames,
  namesMap: (value) => value instanceof Map && [...value.values()].every(isNames),
  type: (value) => (isList(value) ? value : [value]).every((name) => TYPES.includes(name)),
} satisfies Record<string, (value: Value) => boolean>;

export type Shape = keyof typeof SHAPES;

/** The schemas directly inside a keyword's value, each with the steps that lead to it. */
export function subschemasOf(value: Value, shape: Shape): [steps: (string | number)[], Value][] {
  if (!shape.startsWith('schema') || !SHAPES[shape](value)) return [];
  if (Array.isArray(value)) return value.map((item, index) => [[index], item]);
  if (shape !== 'schemaMap' || !(value instanceof Map)) return [[[], value]];
  return [...value].map(([key, member]) => [[key], member]);
}
