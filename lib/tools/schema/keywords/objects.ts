import type { JsonObject, Value } from '../../value/value';
import type { Check, Evaluated, Evaluation, Subschema } from '../evaluation';
import type { Site } from './keyword';

/** Any other value passes. */
function ofObjects(
  check: (object: JsonObject, evaluation: Evaluation, evaluated?: Evaluated) => boolean,
): Check {
  return (value, evaluation, evaluated) =>
    !(value instanceof Map) || check(value, evaluation, evaluated);
}

/** Applies to each member the schema that is chosen for its key, if there is one. */
function ofMembers(choose: (key: string, evaluated?: Evaluated) => Subschema | undefined): Check {
  return ofObjects((object, evaluation, evaluated) =>
    evaluation.every(object, ([key, member]) => {
      const subschema = choose(key, evaluated);
      if (!subschema) return true;
      evaluated?.add(key);
      return evaluation.applyAt(key, subschema, member);
    }),
  );
}

function allChecks(checks: Check[]): Check {
  return (value, evaluation, evaluated) =>
    evaluation.every(checks, (check) => check(value, evaluation, evaluated));
}

export function required(keys: string[]): Check {
  return ofObjects((object, evaluation) =>
    evaluation.every(keys, (key) => object.has(key) || evaluation.fail('required', [key])),
  );
}

export function propertyNames(_given: Value, site: Site): Check {
  const names = site.subschema();
  return ofObjects((object, evaluation) =>
    evaluation.every(object.keys(), (key) => evaluation.applyToKey(key, names)),
  );
}

/** `dependencies`, and the two keywords that it was split into. */
export function dependencies(given: JsonObject, site: Site): Check {
  const checks = [...given].map(([key, needed]) => {
    if (Array.isArray(needed)) return dependentKeys(key, needed as string[], site.keyword);
    const subschema = site.subschema([key]);
    return ofObjects(
      (object, evaluation, evaluated) =>
        !object.has(key) || evaluation.apply(subschema, object, evaluated),
    );
  });
  return allChecks(checks);
}

function dependentKeys(key: string, needed: string[], keyword: string): Check {
  return ofObjects((object, evaluation) => {
    const isPresent = (other: string): boolean =>
      object.has(other) || evaluation.fail(keyword, [key, other], 'dependentRequired');
    return !object.has(key) || evaluation.every(needed, isPresent);
  });
}

export function properties(given: JsonObject, site: Site): Check {
  const subschemas = new Map([...given.keys()].map((key) => [key, site.subschema([key])]));
  return ofMembers((key) => subschemas.get(key));
}

export function patternProperties(given: JsonObject, site: Site): Check {
  const checks = [...given.keys()].map((source) => {
    const [pattern, subschema] = [site.pattern(source, [source]), site.subschema([source])];
    return ofMembers((key) => (pattern.test(key) ? subschema : undefined));
  });
  return allChecks(checks);
}

export function additionalProperties(_given: Value, site: Site): Check {
  const keysOf = (keyword: string): string[] => [
    ...((site.sibling(keyword) as JsonObject | undefined)?.keys() ?? []),
  ];
  const named = new Set(keysOf('properties'));
  const patterns = keysOf('patternProperties').map((source) => site.pattern(source));
  const subschema = site.subschema();
  return ofMembers((key) =>
    named.has(key) || patterns.some((pattern) => pattern.test(key)) ? undefined : subschema,
  );
}

export function unevaluatedProperties(_given: Value, site: Site): Check {
  const subschema = site.subschema();
  return ofMembers((key, evaluated) => (evaluated!.has(key) ? undefined : subschema));
}
