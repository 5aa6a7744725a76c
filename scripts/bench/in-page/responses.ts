// Runs in the page under measurement: times an input to the paint of the rows that it brings.

function treeElement(): Element | null | undefined {
  return document.querySelector('json-loupe')?.shadowRoot?.querySelector('[role=tree]');
}

/** Row ids are in the elements' ids, so this differs after any fold or jump. */
function drawnRows(): string {
  return [...(treeElement()?.querySelectorAll('[role=treeitem]') ?? [])].map(({ id }) => id).join();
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
