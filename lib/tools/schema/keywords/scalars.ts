import { areEqual } from '../../value/equal';
import { compareNumbers, isInteger, isMultiple } from '../../value/numbers';
import {
  doubleOf,
  isNumber,
  spellingOf,
  typeOf,
  type JsonNumber,
  type Value,
} from '../../value/value';
import { writeValue } from '../../value/write';
import type { Check } from '../evaluation';
import type { Site } from './keyword';

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

export function type(given: string | string[]): Check {
  const names = [given].flat();
  const wanted = names.map((name) => `"${name}"`).join(', ');
  const takesIntegers = names.includes('integer');
  return (value, evaluation) => {
    const name = typeOf(value);
    if (names.includes(name) || (takesIntegers && isNumber(value) && isInteger(value))) return true;
    return evaluation.fail('type', [name, wanted]);
  };
}

export function constant(given: Value, site: Site): Check {
  return enumeration([given], site);
}

export function enumeration(given: Value[], { keyword }: Site): Check {
  const strings = new Set(given.filter((item) => typeof item === 'string'));
  const others = given.filter((item) => typeof item !== 'string');
  const values = [given.map(writeValue).join(',')];
  return (value, evaluation) => {
    const isListed =
      typeof value === 'string' ? strings.has(value) : others.some((item) => areEqual(item, value));
    return isListed || evaluation.fail(keyword, values);
  };
}

export function bound(limit: JsonNumber, { keyword, sibling }: Site): Check {
  const isLower = /minimum/i.test(keyword);
  const exclusive = isLower ? 'exclusiveMinimum' : 'exclusiveMaximum';
  // In draft 4, a flag makes `minimum` and `maximum` exclusive.
  const code = sibling(exclusive) === true ? exclusive : keyword;
  return (value, evaluation) => {
    if (!isNumber(value)) return true;
    const order = isLower ? compareNumbers(value, limit) : compareNumbers(limit, value);
    if (order > 0 || (order === 0 && code !== exclusive)) return true;
    return evaluation.fail(keyword, [spellingOf(limit)], code);
  };
}

export function multipleOf(unit: JsonNumber): Check {
  return (value, evaluation) =>
    !isNumber(value) ||
    isMultiple(value, unit) ||
    evaluation.fail('multipleOf', [spellingOf(unit)]);
}

/** The least or the most characters, items or keys. */
export function size(given: JsonNumber, { keyword }: Site): Check {
  const limit = doubleOf(given);
  const isLower = keyword.startsWith('min');
  const sizeOf = SIZES[keyword.slice('min'.length)]!;
  return (value, evaluation) => {
    const found = sizeOf(value);
    if (found === undefined || (isLower ? found >= limit : found <= limit)) return true;
    return evaluation.fail(keyword, [spellingOf(given)]);
  };
}

const SIZES: Record<string, (value: Value) => number | undefined> = {
  Length: (value) =>
    typeof value === 'string' ? value.replace(SURROGATE_PAIR, ' ').length : undefined,
  Items: (value) => (Array.isArray(value) ? value.length : undefined),
  Properties: (value) => (value instanceof Map ? value.size : undefined),
};

export function pattern(source: string, site: Site): Check {
  const expression = site.pattern(source);
  return (value, evaluation) =>
    typeof value !== 'string' || expression.test(value) || evaluation.fail('pattern');
}

export function format(name: string, site: Site): Check | undefined {
  const fits = site.format(name);
  if (!fits) return undefined;
  return (value, evaluation) =>
    typeof value !== 'string' || fits(value) || evaluation.fail('format', [name]);
}
