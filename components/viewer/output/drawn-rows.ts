import type { Row, TextRow } from '@/lib/document/row';
import type { PagedList } from '@/components/ui/paged-list.svelte';
import type { Point } from './text-selection.svelte';

export interface DrawnRow {
  element: Element;
  item: Row | TextRow;
  order: number;
}

export function drawnRows(
  scroller: Element,
  list: PagedList<Row> | PagedList<TextRow>,
): DrawnRow[] {
  const from = Math.max(list.viewport?.from ?? 0, list.page.from);
  return [...(scroller.firstElementChild?.children ?? [])].flatMap((element, step) => {
    const item = list.at(from + step);
    return item ? [{ element, item, order: 'id' in item ? item.id : item.start }] : [];
  });
}

/** The place in the text that is nearest to a point on the screen. */
export function pointAt(rows: DrawnRow[], x: number, y: number): Point | undefined {
  const row = rows.find(({ element }) => element.getBoundingClientRect().bottom > y) ?? rows.at(-1);
  if (!row) return undefined;
  const { element, item, order } = row;
  const root = element.getRootNode();
  const caret = document.caretPositionFromPoint(x, y, {
    shadowRoots: root instanceof ShadowRoot ? [root] : [],
  });
  if (!caret || !element.contains(caret.offsetNode)) {
    const { top, left } = element.getBoundingClientRect();
    return { item, order, offset: y < top || x < left ? 0 : element.textContent.length };
  }
  const before = new Range();
  before.setStart(element, 0);
  before.setEnd(caret.offsetNode, caret.offset);
  return { item, order, offset: before.toString().length };
}

/** A row's text between two offsets. */
export function rangeIn(element: Element, from = 0, to = Infinity): Range {
  const range = new Range();
  range.selectNodeContents(element);
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let passed = 0; walker.nextNode();) {
    const node = walker.currentNode as Text;
    if (from >= passed && from <= passed + node.length) range.setStart(node, from - passed);
    if (to >= passed && to <= passed + node.length) range.setEnd(node, to - passed);
    passed += node.length;
  }
  return range;
}
