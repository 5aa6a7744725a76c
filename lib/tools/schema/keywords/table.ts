import { isAtLeast, type Draft } from '../drafts';
import * as arrays from './arrays';
import type { Compile } from './keyword';
import * as logic from './logic';
import * as objects from './objects';
import * as scalars from './scalars';
import type { Shape } from './shapes';

/** A keyword with no `compile` names something, holds schemas, or is read by a sibling. */
type Row = [keywords: string, shape: Shape, compile?: Compile, first?: Draft, last?: Draft];

/** By vocabulary, in the order in which keywords are applied. The `unevaluated…` must be last. */
const VOCABULARIES: Record<string, Row[]> = {
  core: [
    ['id', 'string', undefined, '4', '4'],
    ['$id', 'string', undefined, '6'],
    ['$anchor', 'string', undefined, '2019-09'],
    ['$recursiveAnchor', 'boolean', undefined, '2019-09', '2019-09'],
    ['$dynamicAnchor', 'string', undefined, '2020-12'],
    ['definitions', 'schemaMap'],
    ['$defs', 'schemaMap', undefined, '2019-09'],
    ['$ref', 'string', logic.reference],
    ['$recursiveRef', 'string', logic.dynamicReference, '2019-09', '2019-09'],
    ['$dynamicRef', 'string', logic.dynamicReference, '2020-12'],
    ['format', 'string', scalars.format],
  ],
  validation: [
    ['type', 'type', scalars.type],
    ['const', 'any', scalars.constant, '6'],
    ['enum', 'array', scalars.enumeration],
    ['required', 'names', objects.required],
    ['minProperties maxProperties maxItems minItems minLength maxLength', 'count', scalars.size],
    ['dependentRequired', 'namesMap', objects.dependencies, '2019-09'],
    ['minContains maxContains', 'count', undefined, '2019-09'],
    ['uniqueItems', 'boolean', arrays.uniqueItems],
    ['minimum maximum', 'number', scalars.bound],
    ['exclusiveMinimum exclusiveMaximum', 'boolean', undefined, '4', '4'],
    ['exclusiveMinimum exclusiveMaximum', 'number', scalars.bound, '6'],
    ['multipleOf', 'positive', scalars.multipleOf],
    ['pattern', 'string', scalars.pattern],
  ],
  applicator: [
    ['not', 'schema', logic.not],
    ['anyOf', 'schemaList', logic.anyOf],
    ['allOf', 'schemaList', logic.allOf],
    ['oneOf', 'schemaList', logic.oneOf],
    ['if', 'schema', logic.conditional, '7'],
    ['then else', 'schema', undefined, '7'],
    ['propertyNames', 'schema', objects.propertyNames, '6'],
    ['dependentSchemas', 'schemaMap', objects.dependencies, '2019-09'],
    ['dependencies', 'schemaMap', objects.dependencies],
    ['properties', 'schemaMap', objects.properties],
    ['patternProperties', 'schemaMap', objects.patternProperties],
    ['additionalProperties', 'schema', objects.additionalProperties],
    ['prefixItems', 'schemaList', arrays.prefixItems, '2020-12'],
    ['items', 'schemaOrList', arrays.items, '4', '2019-09'],
    ['items', 'schema', arrays.items, '2020-12'],
    ['additionalItems', 'schema', arrays.additionalItems, '4', '2019-09'],
    ['contains', 'schema', arrays.contains, '6'],
    ['unevaluatedProperties', 'schema', objects.unevaluatedProperties, '2019-09', '2019-09'],
    ['unevaluatedItems', 'schema', arrays.unevaluatedItems, '2019-09', '2019-09'],
  ],
  unevaluated: [
    ['unevaluatedProperties', 'schema', objects.unevaluatedProperties, '2020-12'],
    ['unevaluatedItems', 'schema', arrays.unevaluatedItems, '2020-12'],
  ],
};

/** Every keyword that some draft has. */
export const ALL_KEYWORDS = new Set(
  Object.values(VOCABULARIES).flatMap((rows) => rows.flatMap(([names]) => names.split(' '))),
);

/** A draft, and those of its keywords that are in use. */
export interface Dialect {
  draft: Draft;
  keywords: Map<string, { shape: Shape; compile?: Compile }>;
  /** The draft's keywords whose vocabulary is not in use. */
  leftOut: Set<string>;
}

/** `vocabularies` has the names of those that a custom meta-schema keeps. */
export function dialectOf(draft: Draft, vocabularies?: string[]): Dialect {
  const keywords: Dialect['keywords'] = new Map();
  const leftOut = new Set<string>();
  for (const [vocabulary, rows] of Object.entries(VOCABULARIES)) {
    const isUsed = vocabulary === 'core' || !vocabularies || vocabularies.includes(vocabulary);
    for (const [names, shape, compile, first = '4', last = draft] of rows) {
      if (!isAtLeast(draft, first) || !isAtLeast(last, draft)) continue;
      for (const name of names.split(' ')) {
        if (isUsed) keywords.set(name, { shape, compile });
        else leftOut.add(name);
      }
    }
  }
  return { draft, keywords, leftOut };
}
