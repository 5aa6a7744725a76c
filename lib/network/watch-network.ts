import { BYTES_TYPE, STREAMED_TYPE } from '../capture/content-types';
import { fromHarEntry } from './har';
import type { Recorder, Sighting } from './recorder';
import { headerValue, type RecordedRequest } from './request';

type Entry = chrome.devtools.network.Request;

/** Feeds a recorder from DevTools. It listens before it backfills, so nothing falls between. */
export function watchNetwork(recorder: Recorder): void {
  const { network } = chrome.devtools;
  network.onRequestFinished.addListener((entry) => void recorder.record(sightingOf(entry)));
  network.getHAR(({ entries }) => void recorder.backfill((entries as Entry[]).map(sightingOf)));
  watchNavigations(recorder);
}

function sightingOf(entry: Entry): Sighting {
  return {
    request: withServersType(fromHarEntry(entry)),
    kind: entry._resourceType ?? undefined,
    content: () =>
      new Promise((resolve) => entry.getContent((text, encoding) => resolve({ text, encoding }))),
  };
}

/** A JSON page has the type that our own header rule gave it, though its headers are the server's. */
function withServersType(request: RecordedRequest): RecordedRequest {
  if (!isOurs(request.mimeType)) return request;
  const sent = headerValue(request.responseHeaders, 'content-type');
  const isKnown = sent !== undefined && !isOurs(sent);
  return { ...request, mimeType: isKnown ? sent : 'application/json' };
}

function isOurs(type: string): boolean {
  return type.startsWith(STREAMED_TYPE) || type.startsWith(BYTES_TYPE);
}

/** Chrome also reports `pushState` as a navigation: only a new document has a new time origin. */
function watchNavigations(recorder: Recorder): void {
  let current = timeOrigin();
  chrome.devtools.network.onNavigated.addListener(async () => {
    const reportedAt = Date.now();
    const previous = current;
    current = timeOrigin();
    const [before, after] = await Promise.all([previous, current]);
    if (after !== undefined && after === before) return;
    // A page that comes back from the back/forward cache keeps its old time origin.
    const isFresh = after !== undefined && after > (before ?? 0);
    recorder.navigated(isFresh ? Math.floor(after) : reportedAt);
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
