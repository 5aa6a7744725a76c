import { LogReader, readWholeLog } from './live/log-reader';
import type { LogEntry } from './live/log-sieve';
import { Poller, type Pace } from './live/poller';
import { sightingOf, type ReadContent } from './live/sighting';
import type { Recorder } from './recorder';

/** Each reading of the log keeps DevTools busy, for longer the more requests it holds. */
const PACES = {
  streaming: { restMs: 150, restFactor: 1 },
  shown: { restMs: 400, restFactor: 4 },
  /** DevTools forgets an open stream with its page, and Preserve log should have its messages. */
  preserving: { restMs: 2000, restFactor: 30 },
} satisfies Record<string, Pace>;

/**
 * Feeds a recorder from DevTools, which announces a request only when it has finished. Open ones
 * are found by reading its log. The returned function is told whether the panel is showing.
 */
export function watchNetwork(recorder: Recorder): (shown: boolean) => void {
  const reader = new LogReader();
  let isShown = false;
  // Listening comes before the backfill, so that nothing falls between.
  chrome.devtools.network.onRequestFinished.addListener((entry) => {
    void recorder.record(sightingOf(entry), contentOf(entry));
  });
  const backfilled = readWholeLog().then((entries = []) => {
    void recorder.backfill(entries.map((entry) => [sightingOf(entry), contentOf(entry)]));
  });

  async function catchUp(): Promise<void> {
    await backfilled;
    await recorder.catchUp(async (known) => {
      const open = await reader.read(known);
      return open?.map(({ entry, skipped }) => sightingOf(entry, skipped));
    });
  }

  function pace(): Pace | undefined {
    if (isShown) return recorder.isStreaming ? PACES.streaming : PACES.shown;
    return recorder.preserveLog ? PACES.preserving : undefined;
  }

  const poller = new Poller(catchUp, pace);
  // A reading also lets go of what was remembered about the requests of the page that was left.
  watchNavigations(recorder, () => poller.now());
  if (recorder.preserveLog) poller.now();
  return (shown) => {
    isShown = shown;
    if (shown) poller.now();
  };
}

function contentOf(entry: LogEntry): ReadContent {
  const request = entry as chrome.devtools.network.Request;
  return () =>
    new Promise((resolve) => request.getContent((text, encoding) => resolve({ text, encoding })));
}

/** Chrome also reports `pushState` as a navigation: only a new document has a new time origin. */
function watchNavigations(recorder: Recorder, onNavigated: () => void): void {
  let current = timeOrigin();
  void current.then((origin = 0) => (recorder.pageStartedAt ||= Math.floor(origin)));
  chrome.devtools.network.onNavigated.addListener(async () => {
    const reportedAt = Date.now();
    const previous = current;
    current = timeOrigin();
    const [before, after] = await Promise.all([previous, current]);
    if (after !== undefined && after === before) return;
    // A page that comes back from the back/forward cache keeps its old time origin.
    const isFresh = after !== undefined && after > (before ?? 0);
    recorder.navigated(isFresh ? Math.floor(after) : reportedAt);
    onNavigated();
  });
}

function timeOrigin(): Promise<number | undefined> {
  return new Promise((resolve) => {
    chrome.devtools.inspectedWindow.eval(
      'performance.timeOrigin',
      (value: unknown, _failure: unknown) => resolve(typeof value === 'number' ? value : undefined),
    );
  });
}
