import { OPEN_BRACE } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';

/** The sieve of an object's keys has this many bits for each, and a key sets three of them. */
const BITS_PER_KEY = 16;
const SEEDS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35];

/** How many members within a value, at any depth, a later one of the same key replaces. */
export function duplicatesWithin(cursor: Cursor, value: Node): number {
  const end = cursor.endOf(value);
  let duplicates = 0;
  for (let at = cursor.nextContainer(value, end); at !== undefined;) {
    if (cursor.firstByte(at) === OPEN_BRACE) {
      const keys = new Set<string>();
      for (let member = cursor.firstChild(at); member !== undefined; duplicates++) {
        keys.add(cursor.keyOf(member));
        member = cursor.nextSibling(member);
      }
      duplicates -= keys.size;
    }
    at = cursor.nextContainer(at + 1, end);
  }
  return duplicates;
}

/**
 * An object's values as jq has them: of duplicate keys, the last value stands in the first one's
 * place. An object can have more keys than fit in memory, so only those that may repeat are held.
 */
export function* valuesOf(cursor: Cursor, object: Node, onDuplicate: () => void): Generator<Node> {
  const lastValues = suspectedRepeats(cursor, object);
  const given = new Set<string>();
  for (const member of cursor.children(object)) {
    const key = cursor.keyOf(member).toWellFormed();
    if (!lastValues.has(key)) yield member;
    else if (given.has(key)) onDuplicate();
    else {
      given.add(key);
      yield lastValues.get(key)!;
    }
  }
}

/** The last value of every key that repeats, and of a few that do not. It is a Bloom filter. */
function suspectedRepeats(cursor: Cursor, object: Node): Map<string, Node> {
  const bits = Math.min((cursor.lengthOf(object) + 1) * BITS_PER_KEY, 2 ** 31);
  const sieve = new Uint8Array(bits / 8);
  const suspects = new Map<string, Node>();
  for (const member of cursor.children(object)) {
    const key = cursor.keyOf(member).toWellFormed();
    let isNew = false;
    for (const seed of SEEDS) {
      const bit = hashOf(key, seed) % bits;
      isNew ||= (sieve[bit >> 3]! & (1 << (bit & 7))) === 0;
      sieve[bit >> 3]! |= 1 << (bit & 7);
    }
    if (!isNew) suspects.set(key, member);
  }
  return suspects;
}

function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), seed);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
