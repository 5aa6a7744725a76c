// Runs in the page under measurement: times an input to the paint of the rows that it brings.

function treeElement(): Element | null | undefined {
  return document.querySelector('json-loupe')?.shadowRoot?.querySelector('[role=tree]');
}

/** Row ids are in the elements' ids, so this differs after any fold or jump. */
function drawnRows(): string {
  return rowsOfTree()
    .map(({ id }) => id)
    .join();
}

export function isReady(): boolean {
  return treeElement()?.getAttribute('aria-busy') === 'false' && drawnRows() !== '';
}

/** Milliseconds from the last input that was watched to its paint. */
export let response: Promise<number>;

/** A message posted from an animation frame arrives after that frame has been painted. */
export function watchNext(type: 'keydown' | 'pointerdown'): void {
  const before = drawnRows();
  response = new Promise((resolve) => {
    function check(start: number): void {
      requestAnimationFrame(() => {
        if (drawnRows() === before) return check(start);
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      });
    }
    addEventListener(type, ({ timeStamp }) => check(timeStamp), { capture: true, once: true });
  });
}

function rowsOfTree(): Element[] {
  return [...(treeElement()?.querySelectorAll('[role=treeitem]') ?? [])];
}

/** Whether a row on screen holds the text. */
export function shows(text: string): boolean {
  return rowsOfTree().some((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight && row.textContent.includes(text);
  });
}

export const scrolls = { all: 0, blank: 0 };

/**
 * The compositor scrolls before the page hears of it, so the reader sees the old rows at the new
 * position. This listener runs ahead of the viewer's, and checks that they fill the tree.
 */
export function watchScrolling(): void {
  const tree = treeElement()!;
  function check(): void {
    const rows = rowsOfTree();
    const { top, bottom } = tree.getBoundingClientRect();
    const first = rows[0]?.getBoundingClientRect().top ?? Infinity;
    const last = rows.at(-1)?.getBoundingClientRect().bottom ?? -Infinity;
    scrolls.all++;
    if (first > top || last < bottom) scrolls.blank++;
  }
  tree.getRootNode().addEventListener('scroll', check, { capture: true });
}
