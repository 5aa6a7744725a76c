import { SpelledNumber, type Value } from '../value/value';

/**
 * A value as the JMESPath library takes it. A number that a double would spell another way is a
 * symbol described by its digits: the library carries it along, and finds no members in it.
 */
export type Plain = null | boolean | string | number | symbol | Plain[] | { [key: string]: Plain };

export function toPlain(value: Value): Plain {
  if (value instanceof SpelledNumber) return Symbol(value.text);
  if (Array.isArray(value)) return value.map(toPlain);
  if (!(value instanceof Map)) return value;
  // Without a prototype, `constructor` and `__proto__` are keys like any other.
  const object: Record<string, Plain> = Object.setPrototypeOf({}, null);
  let hasIndexKey = false;
  for (const [key, member] of value) {
    object[key] = toPlain(member);
    hasIndexKey ||= /^\d+$/.test(key);
  }
  // JavaScript would list keys that look like indexes first.
  return hasIndexKey ? new Proxy(object, { ownKeys: () => [...value.keys()] }) : object;
}

export function fromPlain(plain: Plain | undefined): Value {
  if (typeof plain === 'symbol') return new SpelledNumber(plain.description!);
  if (plain === undefined || plain === null || typeof plain === 'function') return null;
  if (typeof plain !== 'object') return plain;
  if (Array.isArray(plain)) return plain.map(fromPlain);
  return new Map(Object.entries(plain).map(([key, member]) => [key, fromPlain(member)]));
}
