import type { Value } from '../../value/value';
import type { Check, Evaluation, Subschema } from '../evaluation';
import type { Site } from './keyword';

export function reference(given: string, site: Site): Check {
  const link = site.link(given);
  return (value, evaluation, evaluated) => evaluation.apply(link, value, evaluated);
}

/** `$dynamicRef` and `$recursiveRef`: a reference to a dynamic anchor goes to the outermost one. */
export function dynamicReference(given: string, site: Site): Check {
  const link = site.link(given);
  return (value, evaluation, evaluated) => {
    const { dynamicAnchor, rule } = link;
    const schema = dynamicAnchor !== undefined && evaluation.outermostAnchor(dynamicAnchor);
    return evaluation.apply(schema ? { schema, rule } : link, value, evaluated);
  };
}

export function not(_given: Value, site: Site): Check {
  const forbidden = site.subschema();
  return (value, evaluation) => !evaluation.matches(forbidden, value) || evaluation.fail('not');
}

export function allOf(given: Value[], site: Site): Check {
  const parts = given.map((_, index) => site.subschema([index]));
  return (value, evaluation, evaluated) =>
    evaluation.every(parts, (part) => evaluation.apply(part, value, evaluated));
}

export function anyOf(given: Value[], site: Site): Check {
  const alternatives = given.map((_, index) => site.subschema([index]));
  return (value, evaluation, evaluated) => {
    const matches = (each: Subschema): boolean => evaluation.matches(each, value, evaluated);
    // Every alternative that matches adds to what has been evaluated, not only the first.
    if (evaluated ? alternatives.filter(matches).length > 0 : alternatives.some(matches)) {
      return true;
    }
    evaluation.fail('anyOf');
    return explain(alternatives, value, evaluation);
  };
}

export function oneOf(given: Value[], site: Site): Check {
  const alternatives = given.map((_, index) => site.subschema([index]));
  return (value, evaluation, evaluated) => {
    const { length } = alternatives.filter((each) => evaluation.matches(each, value, evaluated));
    if (length === 1) return true;
    evaluation.fail('oneOf', [`${length}`]);
    return length === 0 && explain(alternatives, value, evaluation);
  };
}

/** Lists why each alternative fails. */
function explain(alternatives: Subschema[], value: Value, evaluation: Evaluation): false {
  for (const each of alternatives) if (evaluation.isListing) evaluation.apply(each, value);
  return false;
}

export function conditional(_given: Value, site: Site): Check {
  const condition = site.subschema();
  const [then, otherwise] = ['then', 'else'].map((keyword) =>
    site.sibling(keyword) === undefined ? undefined : site.subschema([], keyword),
  );
  return (value, evaluation, evaluated) => {
    const branch = evaluation.matches(condition, value, evaluated) ? then : otherwise;
    return !branch || evaluation.apply(branch, value, evaluated);
  };
}
