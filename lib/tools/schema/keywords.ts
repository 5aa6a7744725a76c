import { DRAFTS, type Draft } from './drafts';
import { isObject } from './plain';

const TYPES: unknown[] = ['null', 'boolean', 'object', 'array', 'number', 'integer', 'string'];

const isString = (value: unknown): boolean => typeof value === 'string';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;
export const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isObject(value);

/** What a keyword's value must be. Each is a case of the message `schema.fault.shape`. */
export const SHAPES = {
  any: (): boolean => true,
  schema: isSchema,
  schemaList: isList,
  schemaOrList: (value: unknown): boolean => isSchema(value) || Array.isArray(value),
  schemaMap: isObject,
  string: isString,
  boolean: (value: unknown): boolean => typeof value === 'boolean',
  number: (value: unknown): boolean => typeof value === 'number',
  positive: (value: unknown): boolean => typeof value === 'number' && value > 0,
  count: (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0,
  array: (value: unknown): boolean => Array.isArray(value),
  names: isNames,
  namesMap: (value: unknown): boolean => isObject(value) && Object.values(value).every(isNames),
  type: (value: unknown): boolean =>
    TYPES.includes(value) ||
    (isList(value) && (value as unknown[]).every((name) => TYPES.includes(name))),
};

export type Shape = keyof typeof SHAPES;

const ROWS: [keywords: string, shape: Shape, first?: Draft, last?: Draft][] = [
  ['not additionalProperties', 'schema'],
  ['additionalItems', 'schema', '4', '2019-09'],
  ['contains propertyNames if then else', 'schema', '7'],
  ['unevaluatedItems unevaluatedProperties', 'schema', '2019-09'],
  ['items', 'schemaOrList', '4', '2019-09'],
  ['items', 'schema', '2020-12'],
  ['allOf anyOf oneOf', 'schemaList'],
  ['prefixItems', 'schemaList', '2020-12'],
  ['properties patternProperties definitions $defs dependencies', 'schemaMap'],
  ['dependentSchemas', 'schemaMap', '2019-09'],
  ['dependentRequired', 'namesMap', '2019-09'],
  ['$ref pattern format', 'string'],
  ['id', 'string', '4', '4'],
  ['$id', 'string', '7'],
  ['$anchor', 'string', '2019-09'],
  ['$recursiveRef', 'string', '2019-09', '2019-09'],
  ['$dynamicRef', 'string', '2020-12'],
  ['uniqueItems', 'boolean'],
  ['exclusiveMinimum exclusiveMaximum', 'boolean', '4', '4'],
  ['exclusiveMinimum exclusiveMaximum', 'number', '7'],
  ['minimum maximum', 'number'],
  ['multipleOf', 'positive'],
  ['minLength maxLength minItems maxItems minProperties maxProperties', 'count'],
  ['minContains maxContains', 'count', '2019-09'],
  ['enum', 'array'],
  ['const', 'any', '7'],
  ['required', 'names'],
  ['type', 'type'],
];

/** A keyword that only other drafts have is `foreign`. */
export function keywordsOf(draft: Draft): Map<string, Shape | 'foreign'> {
  const keywords = new Map<string, Shape | 'foreign'>();
  for (const [names, shape, first = '4', last = '2020-12'] of ROWS) {
    const applies = DRAFTS.slice(DRAFTS.indexOf(first), DRAFTS.indexOf(last) + 1).includes(draft);
    for (const name of names.split(' ')) {
      keywords.set(name, applies ? shape : (keywords.get(name) ?? 'foreign'));
    }
  }
  return keywords;
}
