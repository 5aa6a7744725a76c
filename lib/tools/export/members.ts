import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Context } from './writer';

/** A container's children, each with its key or position. */
export interface Children {
  size: number;
  entries(): IterableIterator<[step: string | number, node: Node]>;
}

/** The keys of a larger object are not held, only their hashes. */
const MAX_HELD_KEYS = 10_000;

/** Of duplicate keys, the last value stands in the first one's place, and the others are noted. */
export function childrenOf(cursor: Cursor, node: Node, context: Pick<Context, 'note'>): Children {
  const length = cursor.lengthOf(node);
  if (cursor.kindOf(node) === 'array')
    return { size: length, entries: () => itemsOf(cursor, node) };
  const members =
    length > MAX_HELD_KEYS ? streamedMembers(cursor, node) : heldMembers(cursor, node);
  if (members.size < length) context.note('duplicates', length - members.size);
  return members;
}

function* itemsOf(cursor: Cursor, container: Node): Generator<[number, Node]> {
  let position = 0;
  let node = cursor.firstChild(container);
  for (; node !== undefined; node = cursor.nextSibling(node)) yield [position++, node];
}

function heldMembers(cursor: Cursor, object: Node): Children {
  const members = new Map<string, Node>();
  for (let node = cursor.firstChild(object); node !== undefined; node = cursor.nextSibling(node)) {
    members.set(cursor.keyOf(node), node);
  }
  return members;
}

/** Only a key whose hash repeats can be a duplicate, so only those keys are held. */
function streamedMembers(cursor: Cursor, object: Node): Children {
  const hashes = new Uint32Array(cursor.lengthOf(object));
  for (const [position, node] of itemsOf(cursor, object))
    hashes[position] = hashOf(cursor.keyOf(node));
  const repeated = new Set(hashes.sort().filter((hash, at) => hash === hashes[at - 1]));
  const suspects = new Map<string, { first: Node; last: Node }>();
  let size = hashes.length;
  for (const [, node] of repeated.size > 0 ? itemsOf(cursor, object) : []) {
    const key = cursor.keyOf(node);
    if (!repeated.has(hashOf(key))) continue;
    const first = suspects.get(key)?.first ?? node;
    if (first !== node) size--;
    suspects.set(key, { first, last: node });
  }

  function* entries(): Generator<[string, Node]> {
    for (const [, node] of itemsOf(cursor, object)) {
      const key = cursor.keyOf(node);
      const suspect = suspects.get(key);
      if (!suspect || suspect.first === node) yield [key, suspect?.last ?? node];
    }
  }
  return { size, entries };
}

/** FNV-1a, of UTF-16 units. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
