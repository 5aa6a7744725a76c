import { findSource, type HostPage } from './page';
import { navigationTiming } from './reader';

/** A body no longer than this may be a byte order mark, which leaves no text. */
const MARK_BYTES = 4;
/** A viewer that removes ours more often than this is watching for it, and would never stop. */
const MOST_RETURNS = 3;

/**
 * The element that holds the body, even if another extension has removed or rewritten it since the
 * page began. Undefined if there was a body, and its text is gone.
 */
export function recoverSource(page: HostPage): HTMLElement | undefined {
  const [first, changes] = page.takeChanges();
  const removals = changes.filter(({ removedNodes }) => removedNodes.length > 0);
  const added = removals.length > 0 ? changes.flatMap(({ addedNodes }) => [...addedNodes]) : [];
  const removed = [first, ...added].find((node) => node?.nodeName === 'PRE' && !node.isConnected);
  // An empty body may come without the element.
  const source = (removed as HTMLElement) ?? findSource() ?? document.createElement('pre');
  const rewrite = removals.find(({ target }) => target === source);
  if (rewrite) source.replaceChildren(...rewrite.removedNodes);

  const hasText = [...source.childNodes].some((node) => node instanceof Text && node.length > 0);
  if (hasText || document.readyState === 'loading') return source;
  const sentSize = navigationTiming()?.decodedBodySize ?? 0;
  return sentSize > (removals.length > 0 ? 0 : MARK_BYTES) ? undefined : source;
}

/** Puts our element back when another viewer replaces the page, and gives up if that one insists. */
export function keepInPage(host: HTMLElement, signal: AbortSignal, giveUp: () => void): void {
  let returns = 0;
  const observer = new MutationObserver(() => {
    if (host.isConnected) return;
    if (++returns > MOST_RETURNS) return giveUp();
    silenceOtherViewer(signal);
    (document.body ?? document.documentElement).append(host);
    host.shadowRoot?.querySelector<HTMLElement>('[role=tree]')?.focus();
  });
  observer.observe(document, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Keeps what another viewer has drawn, which ours will cover, from the Tab key and screen readers. */
export function silenceOtherViewer(signal: AbortSignal): void {
  for (const element of document.querySelectorAll<HTMLElement>('body > :not([inert])')) {
    element.inert = true;
    signal.addEventListener('abort', () => (element.inert = false));
  }
}
