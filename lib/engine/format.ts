import { formatRange, type FormatRange } from '../document/format-range';
import type { Work } from '../document/source';
import type { Tree } from '../document/tree';
import type { Params } from './protocol';

/** Answers the `format` request. Each part becomes a Blob at once, which the browser may page out. */
export function* formatToBlob(tree: Tree, isValid: boolean, params: Params<'format'>): Work<Blob> {
  const { options = {}, limit = Infinity } = params;
  const parts: Blob[] = [];
  let size = 0;
  const work = formatRange(tree.source, rangeOf(tree, isValid, params), options, (part) => {
    parts.push(new Blob([part]));
    size += part.length;
  });
  while (size <= limit && !work.next().done) yield;
  return new Blob(parts, { type: 'application/json' });
}

function rangeOf(tree: Tree, isValid: boolean, { row, range }: Params<'format'>): FormatRange {
  if (range) return range;
  const whole = {
    start: 0,
    end: isValid ? tree.source.size : Infinity,
    records: tree.index.records,
  };
  const found = row === undefined ? whole : tree.rangeOf(tree.firstRowOf(row));
  if (found.end === Infinity) throw new Error('The value is not complete');
  return found;
}
