import type { Row } from '@/lib/document/row';

/** The scalars of an array of up to this many are counted at a glance. */
const SHORT_ARRAY = 10;

/** The index to show before an array's item or a record of JSON Lines, if it gets one. */
export function indexOf(row: Row): number | undefined {
  const { key, part, kind, depth, position, siblings } = row;
  if (key || part === 'close') return undefined;
  // The first value is known for a record only when another follows it.
  if (depth === 0 && position === 0 && siblings < 2) return undefined;
  const isContainer = kind === 'object' || kind === 'array';
  return isContainer || isInLongArray(row) ? position : undefined;
}

/** Whether an index of one digit stands among longer ones. */
export function isPadded(row: Row): boolean {
  return row.position < 10 && isInLongArray(row);
}

/** One that is still arriving is taken to be long. */
function isInLongArray({ siblings }: Row): boolean {
  return siblings > SHORT_ARRAY || siblings < 0;
}
