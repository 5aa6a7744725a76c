import { pause } from '@/lib/engine/pacing';

/** Settles once what has been put in the page so far is painted. A hidden page is never painted. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    if (document.hidden) return resolve();
    document.addEventListener('visibilitychange', () => resolve(), { once: true });
    // A message that an animation frame posts arrives after that frame's paint.
    requestAnimationFrame(() => void pause().then(resolve));
  });
}
