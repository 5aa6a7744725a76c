import { COLLECTED_FROM_BYTES, collectGarbageSoon } from '../browser/garbage';
import { pause } from '../engine/pacing';
import type { Body } from './body';
import type { TextToBytes } from './encoder';

/** Characters per Blob: few enough Blobs to be cheap, short enough tasks to leave time to paint. */
const CHUNK_LENGTH = 2 ** 22;
const FIRST_CHUNK_LENGTH = 2 ** 16;
/** How long text waits for more before it is passed on. */
const LINGER_MS = 25;
/** News of a lost connection can overtake the last text, so the parser must first fall silent. */
const SILENCE_MS = 300;

/**
 * Moves the text that Chrome's parser writes into `source` to `body`, until the load ends.
 * Nodes are removed as they come: left alone, they grow in place and hold the body twice.
 */
export async function readBody(
  source: Element,
  encoder: Pick<TextToBytes, 'encode'>,
  body: Body,
  connectionLost: Promise<void>,
): Promise<void> {
  const queue: string[] = [];
  let queued = 0;
  let arrivals = 0;
  let cutOff = false;
  let wake = (): void => {};
  let linger: ReturnType<typeof setTimeout> | undefined;

  function drain(): void {
    // Other extensions may add elements here. Only text is the parser's.
    for (const node of [...source.childNodes]) {
      if (!(node instanceof Text)) continue;
      queue.push(node.data);
      queued += node.length;
      arrivals++;
      node.remove();
    }
    if (queued === 0) return;
    if (queued >= FIRST_CHUNK_LENGTH || body.size === 0) wake();
    else linger ??= setTimeout(() => wake(), LINGER_MS);
  }

  function moreText(): Promise<void> {
    return new Promise((resolve) => {
      wake = resolve;
      drain();
    });
  }

  async function stopOnceSilent(): Promise<void> {
    for (let seen = -1; seen !== arrivals;) {
      seen = arrivals;
      await new Promise((resolve) => setTimeout(resolve, SILENCE_MS));
    }
    cutOff = true;
    wake();
  }

  const observer = new MutationObserver(drain);
  observer.observe(source, { childList: true });
  document.addEventListener('readystatechange', () => wake());
  void connectionLost.then(stopOnceSilent);

  while (!body.ending) {
    const loading = document.readyState === 'loading' && !cutOff;
    drain();
    clearTimeout(linger);
    linger = undefined;
    const text = take(queue, body.size === 0 ? FIRST_CHUNK_LENGTH : CHUNK_LENGTH);
    queued -= text.length;
    const last = !loading && queued === 0;
    body.append(encoder.encode(text, last));
    if (last) body.end(await howLoadEnded());
    else if (!loading || queued >= CHUNK_LENGTH) await pause();
    else await moreText();
  }
  observer.disconnect();
  if (body.size >= COLLECTED_FROM_BYTES) collectGarbageSoon();
}

export function navigationTiming(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** A load that the user stops becomes `complete` without ever firing DOMContentLoaded. */
async function howLoadEnded(): Promise<'complete' | 'truncated'> {
  if (document.readyState === 'loading') return 'truncated';
  const parsedToEnd = (): boolean => navigationTiming()?.domContentLoadedEventStart !== 0;
  if (!parsedToEnd() && document.readyState !== 'complete') {
    await new Promise((resolve) => {
      document.addEventListener('DOMContentLoaded', resolve);
      document.addEventListener('readystatechange', resolve);
    });
  }
  return parsedToEnd() ? 'complete' : 'truncated';
}

/** A long piece goes alone and whole: joining or slicing it would copy it, twice over. */
function take(queue: string[], length: number): string {
  let text = '';
  while (queue.length > 0 && text.length < FIRST_CHUNK_LENGTH) {
    if (text !== '' && queue[0]!.length >= FIRST_CHUNK_LENGTH) break;
    const piece = queue.shift()!;
    if (piece.length > length) queue.unshift(piece.slice(length));
    text += piece.slice(0, length);
  }
  return text;
}
