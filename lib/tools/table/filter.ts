import { isNumber, spellingOf, type Value } from '../value/value';

/** Tests whether any value in a record, at any depth, contains the text, in either case. */
export function containing(text: string): (record: Value) => boolean {
  const wanted = text.toLowerCase();
  return (record) => {
    const waiting = [record];
    for (let value = waiting.pop(); value !== undefined; value = waiting.pop()) {
      if (Array.isArray(value) || value instanceof Map) {
        for (const member of value.values()) waiting.push(member);
        continue;
      }
      const spelled = isNumber(value) ? spellingOf(value) : String(value);
      if (spelled.toLowerCase().includes(wanted)) return true;
    }
    return false;
  };
}
