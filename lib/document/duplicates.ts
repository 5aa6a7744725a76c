import { BACKSLASH } from './bytes';
import type { Work } from './source';
import type { Tree } from './tree';

/** Past either limit an object's keys are not compared: it would take seconds, unasked. */
const MAX_COMPARED_KEYS = 2_000_000;
const MAX_COMPARED_BLOCKS = 8192;

const encoder = new TextEncoder();

/**
 * The rows of an object's members whose key, by its meaning, stands more than once. It yields once
 * for each block that it moves on to.
 */
export function* findDuplicates(tree: Tree, object: number): Work<Set<number>> {
  const { children, lastRow } = tree.extentOf(object);
  const blocks = tree.index.blockOfRow(lastRow) - tree.index.blockOfRow(object);
  if (children > MAX_COMPARED_KEYS || Math.min(children, blocks) > MAX_COMPARED_BLOCKS) {
    return new Set();
  }

  const rows = new Float64Array(children);
  const hashes = new Uint32Array(children);
  let position = 0;
  let block = tree.blockOf(object);
  for (const row of tree.childrenOf(object)) {
    if (row >= block.firstRow + block.length) {
      yield;
      block = tree.blockOf(row);
    }
    rows[position] = row;
    hashes[position++] = hashOfKey(tree, row);
  }

  const repeated = new Set(hashes.toSorted().filter((hash, at, all) => hash === all[at - 1]));
  const firstRows = new Map<string, number>();
  const duplicates = new Set<number>();
  for (let at = 0; at < children && repeated.size > 0; at++) {
    if (!repeated.has(hashes[at]!)) continue;
    if (tree.blockOf(rows[at]!) !== block) yield;
    block = tree.blockOf(rows[at]!);
    const key = tree.keyOf(rows[at]!);
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, rows[at]!);
    else duplicates.add(first).add(rows[at]!);
  }
  return duplicates;
}

/** FNV-1a of the key's meaning, in quotes. */
function hashOfKey(tree: Tree, row: number): number {
  const spelled = tree.keyBytes(row);
  const bytes = spelled.includes(BACKSLASH) ? encoder.encode(`"${tree.keyOf(row)}"`) : spelled;
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash;
}
