// Runs in every frame of a page under measurement, and reports through the console.
// Times are since the epoch, so that those of different frames can be compared.

export type Milestone = 'received' | 'first-rows' | 'navigable' | 'key-on-screen';

/** A key in a row sits in a short element. In raw text it sits in one that holds the whole body. */
const LONGEST_ROW_TEXT = 200;

function report(event: string, time = performance.now()): void {
  console.debug(`bench ${event} ${performance.timeOrigin + time}`);
}

function* openRoots(root: Document | ShadowRoot = document): Generator<Document | ShadowRoot> {
  yield root;
  for (const element of root.querySelectorAll('*')) {
    if (element.shadowRoot) yield* openRoots(element.shadowRoot);
  }
}

function find(selector: string): Element | undefined {
  for (const root of openRoots()) {
    const element = root.querySelector(selector);
    if (element) return element;
  }
  return undefined;
}

function isOnScreen(element: Element | undefined): boolean {
  if (!element?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  const box = element.getBoundingClientRect();
  return box.height > 0 && box.bottom > 0 && box.top < innerHeight;
}

function showsKey(key: string): boolean {
  for (const root of openRoots()) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const text = walker.currentNode as Text;
      const parent = text.parentElement;
      if (!parent || text.length > LONGEST_ROW_TEXT || !text.data.includes(key)) continue;
      if (parent.textContent.length <= LONGEST_ROW_TEXT && isOnScreen(parent)) return true;
    }
  }
  return false;
}

function showsRows(): boolean {
  return isOnScreen(find('[role=treeitem]'));
}

function isNavigable(): boolean {
  return !find('[aria-busy=true]') && showsRows();
}

/** A message posted from an animation frame arrives after that frame has been painted. */
function reportWhenPainted(condition: () => boolean, event: () => string): void {
  requestAnimationFrame(() => {
    if (!condition()) return reportWhenPainted(condition, event);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => report(event());
    port2.postMessage(null);
  });
}

/** A viewer that gives up on the document is quick too, and must not count as finished. */
function outcome(): string {
  return find('[role=alert]')?.textContent.trim() ? 'alert' : 'reached';
}

export function watch(milestone: Milestone, key: string): void {
  if (window === top) report('start', 0);
  if (milestone === 'received') addEventListener('DOMContentLoaded', () => report('reached'));
  if (milestone === 'first-rows') reportWhenPainted(showsRows, outcome);
  if (milestone === 'navigable') reportWhenPainted(isNavigable, outcome);
  if (milestone === 'key-on-screen') {
    reportWhenPainted(
      () => showsKey(key),
      () => 'reached',
    );
  }
}
