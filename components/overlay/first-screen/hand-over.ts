import { FIRST_SCREEN } from '@/lib/capture/page';

/** Removes the first screen once the viewer has rows of its own, or something else to show. */
export function handOverFirstScreen(viewer: ShadowRoot, signal: AbortSignal): void {
  const screen = document.querySelector(FIRST_SCREEN);
  if (!screen) return;
  const observer = new MutationObserver(() => {
    const awaitsRows = viewer.querySelector('[role=tree]:not(:has([role=treeitem]))');
    if (!awaitsRows || viewer.querySelector('[role=alert]:not(:empty)')) remove();
  });
  function remove(): void {
    observer.disconnect();
    screen?.remove();
  }
  observer.observe(viewer, { childList: true, subtree: true });
  signal.addEventListener('abort', remove);
}
