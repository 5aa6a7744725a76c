import { survivesAsDouble } from '../value/numbers';
import { SpelledNumber, type Value } from '../value/value';

export type PlainObject = Record<string, unknown>;

export function isObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * A copy for the validator, and how many numbers that changed. Its objects have no prototype,
 * so `__proto__` and `constructor` are keys like any other.
 */
export function toPlain(root: Value): { plain: unknown; rounded: number } {
  const unfilled: [source: Value[] | Map<string, Value>, copy: PlainObject][] = [];
  let rounded = 0;

  function begin(value: Value): unknown {
    if (value instanceof SpelledNumber) {
      if (!survivesAsDouble(value)) rounded++;
      return Number(value.text);
    }
    if (value === null || typeof value !== 'object') return value;
    const copy = (Array.isArray(value) ? [] : Object.create(null)) as PlainObject;
    unfilled.push([value, copy]);
    return copy;
  }

  const plain = begin(root);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    for (const [key, member] of next[0].entries()) next[1][key] = begin(member);
  }
  return { plain, rounded };
}
