import type { Row, TextRow, Token } from '@/lib/document/row';
import { patternOf } from '@/lib/document/search/query';
import { drawnRows, rangeIn } from '../output/drawn-rows';
import type { ViewerSession } from '../session.svelte';
import { OpenedStrings } from '../tree/opened-strings.svelte';
import { hasMatch } from './matches';
import { paintMatches, rangeOfBytes, scrollToMatch } from './painting';
import { SearchState } from './search-state.svelte';

/** Marks the matches among the drawn rows, until the returned function is called. */
export function highlightMatches(viewer: ViewerSession, root: Element): (() => void) | undefined {
  const search = viewer.part(SearchState);
  const { offsets, query } = search;
  const placed = viewer.placedMatch;
  // Escaped plain text cannot backtrack. A user's own pattern never runs on this thread.
  const pattern = query.regex
    ? undefined
    : new RegExp(patternOf(query), query.caseSensitive ? 'gu' : 'giu');
  const { list } = viewer.view === 'tree' ? viewer.tree : viewer.text;
  const { from, to, isLeaping } = list.viewport ?? {};
  void [from, to, isLeaping, list.page, viewer.part(OpenedStrings).state];
  const scroller = root.querySelector('.view .scroller');
  if (!scroller || !list.viewport) return undefined;
  /** The current match, where it lies inside a long token. */
  let sought: Range | undefined;

  function inLine(line: Element, row: TextRow): Range[] | undefined {
    const exact = placed ? rangeOfBytes(line, row, placed) : [];
    sought ??= exact[0];
    if (exact.length === 0 && !hasMatch(offsets, row.start, row.end)) return undefined;
    return [...exact, ...rangesIn(line, pattern)];
  }

  function inToken(element: Element | null, token: Token | undefined): Range[] {
    if (!element || !token || !hasMatch(offsets, token.start, token.end)) return [];
    const excerpt = element.querySelector('.found');
    const found = excerpt ? [rangeIn(excerpt)] : rangesIn(element, pattern);
    if (token.start === placed?.token) sought = found[0];
    // The match of a token that is cut may lie in what is left out.
    return found.length > 0 ? found : [rangeIn(element.querySelector('.cut') ?? element)];
  }

  function inRow(element: Element, { key, value, kind }: Row): Range[] | undefined {
    const found = [
      ...inToken(element.querySelector('.key'), key),
      ...inToken(element.querySelector(`.${kind}`), value),
    ];
    return found.length > 0 ? found : undefined;
  }

  const marked = drawnRows(scroller, list).flatMap(({ element, item }) => {
    const ranges = 'line' in item ? inLine(element, item) : inRow(element, item);
    return ranges ? [{ element, ranges }] : [];
  });
  const unpaint = paintMatches(marked.flatMap(({ ranges }) => ranges));
  for (const { element } of marked) element.setAttribute('data-match', '');
  const frame = requestAnimationFrame(() => {
    if (sought && search.takeScroll()) scrollToMatch(scroller, sought);
  });
  return () => {
    cancelAnimationFrame(frame);
    unpaint();
    for (const { element } of marked) element.removeAttribute('data-match');
  };
}

function rangesIn(element: Element, pattern: RegExp | undefined): Range[] {
  if (!pattern) return [];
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
