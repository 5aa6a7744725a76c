import { compareNumbers } from './numbers';
import { isNumber, type Value } from './value';

/** Equality by meaning: key order and the spelling of numbers do not count. No recursion. */
export function areEqual(left: Value, right: Value): boolean {
  const pairs: [Value, Value | undefined][] = [[left, right]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [a, b] = pair;
    if (a === b) continue;
    if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
      a.forEach((item, at) => pairs.push([item, b[at]]));
    } else if (a instanceof Map && b instanceof Map && a.size === b.size) {
      for (const [key, member] of a) pairs.push([member, b.get(key)]);
    } else if (!isNumber(a) || !isNumber(b) || compareNumbers(a, b) !== 0) {
      return false;
    }
  }
  return true;
}
