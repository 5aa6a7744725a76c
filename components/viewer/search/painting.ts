import { decodeUtf8, encodeUtf8 } from '@/lib/document/bytes';
import type { TextRow } from '@/lib/document/row';
import type { ByteRange } from '@/lib/document/search/place';
import { rangeIn } from '../output/drawn-rows';

const NAME = 'json-loupe-match';
/** A match nearer than this to an edge may be under the sticky rows, or hard to spot. */
const MARGIN_PIXELS = 24;

/** Highlights ranges as matches, until the returned function is called. */
export function paintMatches(ranges: Range[]): () => void {
  const highlight = CSS.highlights.get(NAME) ?? new Highlight();
  CSS.highlights.set(NAME, highlight);
  for (const range of ranges) highlight.add(range);
  return () => {
    for (const range of ranges) highlight.delete(range);
  };
}

/** The part of a drawn line of text that some bytes take, if any. */
export function rangeOfBytes(line: Element, row: TextRow, { start, end }: ByteRange): Range[] {
  if (end <= row.start || start >= row.end) return [];
  const bytes = encodeUtf8(row.text);
  const indexOf = (byte: number): number =>
    decodeUtf8(bytes.subarray(0, Math.max(byte - row.start, 0))).length;
  return [rangeIn(line, indexOf(start), indexOf(end))];
}

/** A row may be taller than the screen, so showing it need not show its match. */
export function scrollToMatch(scroller: Element, range: Range): void {
  const [box] = range.getClientRects();
  const { top, bottom, height } = scroller.getBoundingClientRect();
  if (!box || (box.top >= top && box.bottom <= bottom - MARGIN_PIXELS)) return;
  scroller.scrollBy(0, box.top - top - height / 2);
}
