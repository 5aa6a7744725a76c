import { patternOf } from '@/lib/document/search/query';
import type { ViewerSession } from '../session.svelte';
import { hasMatch } from './matches';
import { SearchState } from './search-state.svelte';

const NAME = 'json-loupe-match';

/** Marks the matches among the drawn rows, until the returned function is called. */
export function highlightMatches(viewer: ViewerSession, root: Element): () => void {
  const { offsets, query } = viewer.part(SearchState);
  // Escaped plain text cannot backtrack. A user's own pattern never runs on this thread.
  const pattern = query.regex
    ? undefined
    : new RegExp(patternOf(query), query.caseSensitive ? 'gu' : 'giu');
  const inTree = viewer.view === 'tree';
  const { list } = inTree ? viewer.tree : viewer.text;
  const from = list.viewport?.from ?? 0;
  void [list.viewport?.to, list.page];
  const flagged: Element[] = [];
  const ranges: Range[] = [];

  function mark(row: Element, part: Element | null, span?: { start: number; end: number }): void {
    if (!part || !span || !hasMatch(offsets, span.start, span.end)) return;
    flagged.push(row);
    const found = pattern ? rangesIn(part, pattern) : [];
    if (found.length === 0 && inTree) {
      found.push(new Range());
      found[0]!.selectNodeContents(part);
    }
    ranges.push(...found);
  }

  root.querySelectorAll(inTree ? '[role=treeitem]' : '.scroller .line').forEach((row, step) => {
    const item = list.at(from + step);
    if (!item || 'line' in item) return mark(row, row, item);
    mark(row, row.querySelector('.key'), item.key);
    mark(row, row.querySelector(`.${item.kind}`), item.value);
  });

  const highlight = CSS.highlights.get(NAME) ?? new Highlight();
  CSS.highlights.set(NAME, highlight);
  for (const range of ranges) highlight.add(range);
  for (const row of flagged) row.setAttribute('data-match', '');
  return () => {
    for (const range of ranges) highlight.delete(range);
    for (const row of flagged) row.removeAttribute('data-match');
  };
}

function rangesIn(element: Element, pattern: RegExp): Range[] {
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { index, 0: text } of node.nodeValue!.matchAll(pattern)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + text.length);
      ranges.push(range);
    }
  }
  return ranges;
}
