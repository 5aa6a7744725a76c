import { decodeUtf8 } from './bytes';
import type { Tree } from './tree';

/** A longer block ends in one long row, and is quicker to scan than to search. */
const LONGEST_TEXT = 64 * 1024;

/**
 * Passes over blocks whose text cannot spell a key, without finding their rows. The function gives
 * the first row from `from` on that may open an object with the key, or a row at or past `end`.
 */
export function keySieve(tree: Tree, key: string): (from: number, end: number) => number {
  const { index, source } = tree;
  const { checkpoints, spans } = index;
  const escape = /["\\/\p{Cc}]/u.test(key) ? '\\' : '\\u';
  let block = { firstRow: 0, endRow: 0, mayHaveKey: true };
  let latest = { number: -1, block };

  function blockAt(row: number): typeof block {
    const number = index.blockOfRow(row);
    if (number !== latest.number) latest = { number, block: examine(number) };
    return latest.block;
  }

  function examine(number: number): typeof block {
    const offset = checkpoints.get(number, 'offset');
    const isLast = number + 1 === checkpoints.length;
    const end = isLast ? source.size : checkpoints.get(number + 1, 'offset');
    const isLong = end - offset > LONGEST_TEXT;
    const text = isLong ? '' : decodeUtf8(source.read(offset, end));
    return {
      firstRow: checkpoints.get(number, 'row'),
      endRow: isLast ? index.rows : checkpoints.get(number + 1, 'row'),
      mayHaveKey: isLong || text.includes(`${key}"`) || text.includes(escape),
    };
  }

  return (from, end) => {
    let row = from;
    for (; row >= 0 && row < Math.min(end, index.rows); row = block.endRow) {
      if (row < block.firstRow || row >= block.endRow) block = blockAt(row);
      if (block.mayHaveKey) break;
      // A span goes on into the next block, where the key may be. Only objects have keys.
      for (let span = spans.findLast('firstRow', row - 1) + 1; span < spans.length; span++) {
        const firstRow = spans.get(span, 'firstRow');
        if (firstRow >= block.endRow) break;
        if (spans.get(span, 'isObject') && mayReachKey(span)) return firstRow;
      }
    }
    return row;
  };

  /** Most spans end in the next block, so a look at its text settles them too. */
  function mayReachKey(span: number): boolean {
    const next = blockAt(block.endRow);
    return next.mayHaveKey || spans.get(span, 'lastRow') >= next.endRow;
  }
}
