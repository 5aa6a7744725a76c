import { onMount } from 'svelte';
import { on } from 'svelte/events';
import { copyNode } from './exporting';
import type { ViewerSession } from '../session.svelte';
import { drawnRows, pointAt, rangeIn, type DrawnRow } from './drawn-rows';
import type { Point } from './text-selection.svelte';

const HIGHLIGHT = 'json-loupe-selection';
const CLEARING_KEYS = /^(Escape|Arrow)/;
/** Pixels scrolled in a frame, for each pixel that the pointer is past the edge. */
const SCROLL_RATE = 0.6;

/** Selecting across the rows of the tree and the raw view. Call it as the component starts. */
export function followSelection(viewer: ViewerSession, root: HTMLElement): void {
  const { selection } = viewer;
  const list = $derived(viewer.view === 'tree' ? viewer.tree.list : viewer.text.list);
  const scroller = (): HTMLElement | null => root.querySelector('.view .scroller');
  const rows = (): DrawnRow[] => (scroller() ? drawnRows(scroller()!, list) : []);
  let anchor: Point | undefined;
  let endDrag: (() => void) | undefined;

  function startDrag(down: MouseEvent): void {
    const frame = scroller();
    if (down.button !== 0 || !frame?.contains(down.target as Node)) return;
    if ((down.target as Element).closest('.toggle, .ellipsis, .count, button')) anchor = undefined;
    else if (!down.shiftKey || !anchor) anchor = pointAt(rows(), down.clientX, down.clientY);
    selection.range = undefined;
    endDrag?.();
    let pointer = down;

    function extend(): void {
      const { top, bottom } = frame!.getBoundingClientRect();
      const y = Math.min(Math.max(pointer.clientY, top + 1), bottom - 1);
      if (pointer !== down && Math.abs(pointer.clientY - y) > 1)
        frame!.scrollBy(0, (pointer.clientY - y) * SCROLL_RATE);
      if (pointer === down && !down.shiftKey) return;
      const focus = pointAt(rows(), pointer.clientX, y);
      if (!anchor || !focus) return;
      if (focus.order === anchor.order && !takesInFold(frame!)) selection.range = undefined;
      else selection.span(anchor, focus);
    }

    let request = requestAnimationFrame(function follow() {
      extend();
      request = requestAnimationFrame(follow);
    });
    const stops = [
      on(window, 'mousemove', (event) => void (pointer = event)),
      on(window, 'blur', () => endDrag?.()),
      on(window, 'mouseup', () => {
        extend();
        endDrag?.();
        if (selection.range) getSelection()?.removeAllRanges();
      }),
    ];
    endDrag = (): void => {
      cancelAnimationFrame(request);
      for (const stop of stops) stop();
    };
  }

  function copy(event: Event): void {
    if (!selection.range || !scroller()?.matches(':focus') || navigator.clipboard === undefined)
      return;
    event.preventDefault();
    copyNode(viewer).catch((error) => viewer.report(error));
  }

  onMount(() => {
    const clear = (): void => void (selection.range = anchor = undefined);
    const stops = [
      viewer.changes.watch(() => viewer.view, clear),
      viewer.changes.watch(() => viewer.document, clear),
      on(root, 'mousedown', startDrag),
      on(
        root,
        'keydown',
        ({ key }) => {
          if (CLEARING_KEYS.test(key) && scroller()?.matches(':focus')) selection.range = undefined;
        },
        { capture: true },
      ),
      on(document, 'copy', copy),
    ];
    return () => [...stops, endDrag].forEach((stop) => stop?.());
  });

  $effect(() => {
    const { range } = selection;
    if (!range) return;
    void [list.viewport?.to, list.page];
    const ranges = rows().flatMap(({ element, order }) => {
      if (range === 'all') return [rangeIn(element)];
      const { first, last } = range;
      if (order < first.order || order > last.order) return [];
      if (viewer.view === 'tree') return [rangeIn(element)];
      return [
        rangeIn(
          element,
          order === first.order ? first.offset : 0,
          order === last.order ? last.offset : Infinity,
        ),
      ];
    });
    CSS.highlights.set(HIGHLIGHT, new Highlight(...ranges));
    return () => CSS.highlights.delete(HIGHLIGHT);
  });
}

/** The browser would copy a folded node as `{}`. */
function takesInFold(frame: Element): boolean {
  const root = frame.getRootNode();
  const [selected] =
    getSelection()?.getComposedRanges({ shadowRoots: root instanceof ShadowRoot ? [root] : [] }) ??
    [];
  if (!selected || selected.collapsed) return false;
  const range = new Range();
  range.setStart(selected.startContainer, selected.startOffset);
  range.setEnd(selected.endContainer, selected.endOffset);
  return [...frame.querySelectorAll('.ellipsis')].some((it) => range.intersectsNode(it));
}
