import { Fingerprints } from '../../diff/fingerprint';
import { areEqual } from '../../value/equal';
import { spellingOf, type JsonNumber, type Value } from '../../value/value';
import type { Check, Evaluated, Subschema } from '../evaluation';
import type { Site } from './keyword';

/** Applies to each item the schema that is chosen for its index, if there is one. */
function ofItems(choose: (index: number, evaluated?: Evaluated) => Subschema | undefined): Check {
  return (value, evaluation, evaluated) =>
    !Array.isArray(value) ||
    evaluation.every(value.keys(), (index) => {
      const subschema = choose(index, evaluated);
      if (!subschema) return true;
      evaluated?.add(index);
      return evaluation.applyAt(index, subschema, value[index]!);
    });
}

function itemsFrom(first: number, subschema: Subschema): Check {
  return ofItems((index) => (index >= first ? subschema : undefined));
}

export function prefixItems(given: Value[], site: Site): Check {
  const subschemas = given.map((_, index) => site.subschema([index]));
  return ofItems((index) => subschemas[index]);
}

export function items(given: Value, site: Site): Check {
  if (Array.isArray(given)) return prefixItems(given, site);
  const prefix = site.sibling('prefixItems') as Value[] | undefined;
  return itemsFrom(prefix?.length ?? 0, site.subschema());
}

export function additionalItems(_given: Value, site: Site): Check | undefined {
  const prefix = site.sibling('items');
  return Array.isArray(prefix) ? itemsFrom(prefix.length, site.subschema()) : undefined;
}

export function unevaluatedItems(_given: Value, site: Site): Check {
  const subschema = site.subschema();
  return ofItems((index, evaluated) => (evaluated!.has(index) ? undefined : subschema));
}

export function contains(_given: Value, site: Site): Check {
  const wanted = site.subschema();
  const [least, most] = ['minContains', 'maxContains'].map((keyword) => {
    const count = site.sibling(keyword) as JsonNumber | undefined;
    return count === undefined ? undefined : spellingOf(count);
  });
  const evaluates = site.draft === '2020-12';
  return (value, evaluation, evaluated) => {
    if (!Array.isArray(value)) return true;
    const found = [...value.keys()].filter((index) => evaluation.matches(wanted, value[index]!));
    if (evaluates) found.forEach((index) => evaluated?.add(index));
    if (found.length < Number(least ?? 1)) {
      return least ? evaluation.fail('minContains', [least]) : evaluation.fail('contains');
    }
    return !most || found.length <= Number(most) || evaluation.fail('maxContains', [most]);
  };
}

export function uniqueItems(isWanted: boolean): Check | undefined {
  if (!isWanted) return undefined;
  return (value, evaluation) => {
    const twins = Array.isArray(value) && firstTwins(value);
    return !twins || evaluation.fail('uniqueItems', twins.map(String));
  };
}

/** The indexes of the first item that equals an earlier one, and of that one, in order. */
function firstTwins(array: Value[]): [number, number] | undefined {
  const fingerprints = new Fingerprints();
  const earlier = new Map<number, number[]>();
  for (const [index, item] of array.entries()) {
    const fingerprint = fingerprints.of(item, []);
    const alike = earlier.get(fingerprint) ?? [];
    const twin = alike.find((other) => areEqual(array[other]!, item));
    if (twin !== undefined) return [twin, index];
    earlier.set(fingerprint, [...alike, index]);
  }
  return undefined;
}
