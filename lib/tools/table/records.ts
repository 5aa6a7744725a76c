import type { Path } from '../../document/path';
import type { JsonObject, Value } from '../value/value';

export interface Records {
  items: Value[];
  /** Empty if the value itself is the array. */
  path: Path;
}

interface Trail {
  key: string;
  before: Trail | undefined;
}

/** An array itself, or the longest one that an object's keys lead to; of equals, the nearest. */
export function findRecords(root: Value): Records | undefined {
  if (Array.isArray(root)) return { items: root, path: [] };
  if (!(root instanceof Map)) return undefined;
  let longest: { items: Value[]; trail: Trail } | undefined;
  const queue: [JsonObject, Trail | undefined][] = [[root, undefined]];
  for (const [object, before] of queue) {
    for (const [key, value] of object) {
      if (value instanceof Map) queue.push([value, { key, before }]);
      else if (Array.isArray(value) && value.length > (longest?.items.length ?? -1)) {
        longest = { items: value, trail: { key, before } };
      }
    }
  }
  return longest && { items: longest.items, path: pathOf(longest.trail) };
}

function pathOf(last: Trail): Path {
  const keys: string[] = [];
  for (let trail: Trail | undefined = last; trail; trail = trail.before) keys.push(trail.key);
  return keys.reverse();
}
