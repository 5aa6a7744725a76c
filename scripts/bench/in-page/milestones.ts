// Runs in every frame of a page under measurement, and reports through the console.
// Times are since the epoch, so that those of different frames can be compared.

export type Milestone = 'received' | 'first-rows' | 'answers-key' | 'navigable' | 'key-on-screen';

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
function whenPainted(condition: () => boolean, then: () => void): void {
  requestAnimationFrame(() => {
    if (!condition()) return whenPainted(condition, then);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = then;
    port2.postMessage(null);
  });
}

/** Presses a key where the focus is. The time counts only if the tree then moves, with no second press. */
function pressKey(): void {
  const painted = performance.now();
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const activeRow = (): string | null | undefined => focused?.getAttribute('aria-activedescendant');
  const before = activeRow();
  const key = new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true });
  const isTaken = focused?.role === 'tree' && !focused.dispatchEvent(key);
  if (!isTaken) return whenPainted(showsRows, pressKey);
  whenPainted(
    () => activeRow() !== before,
    () => report(outcome(), painted),
  );
}

/** A viewer that gives up on the document is quick too, and must not count as finished. */
function outcome(): string {
  return find('[role=alert]')?.textContent.trim() ? 'alert' : 'reached';
}

export function watch(milestone: Milestone, key: string): void {
  if (window === top) report('start', 0);
  if (milestone === 'received') addEventListener('DOMContentLoaded', () => report('reached'));
  if (milestone === 'first-rows') whenPainted(showsRows, () => report(outcome()));
  if (milestone === 'answers-key') whenPainted(showsRows, pressKey);
  if (milestone === 'navigable') whenPainted(isNavigable, () => report(outcome()));
  if (milestone === 'key-on-screen') {
    whenPainted(
      () => showsKey(key),
      () => report('reached'),
    );
  }
}
