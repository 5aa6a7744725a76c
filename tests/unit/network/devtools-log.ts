import type { Content } from '@/lib/network/content';
import { LogSieve, type LogEntry } from '@/lib/network/live/log-sieve';
import { sightingOf, type ReadContent, type Sighting } from '@/lib/network/live/sighting';
import type { Recorder } from '@/lib/network/recorder';

export interface Logged {
  entry: LogEntry;
  content: ReadContent;
}

/** A request in the shape that DevTools gives it. */
export function logged(
  name: string,
  {
    text = '[1]' as string | null,
    size = 3,
    mimeType = 'application/json',
    kind = 'fetch',
    at = 0,
    encoding = '',
    status = 200,
    queued = 1,
    method = 'GET',
    headers = {} as Record<string, string>,
    response = {},
  } = {},
): Logged {
  const entry = {
    _resourceType: kind,
    startedDateTime: new Date(at).toISOString(),
    timings: { wait: status ? 1 : 0, _blocked_queueing: queued },
    request: { method, url: `http://site.test/${name}` },
    response: {
      status,
      content: { size, mimeType },
      headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
      ...response,
    },
  };
  return { entry, content: async (): Promise<Content> => ({ text, encoding }) };
}

export function socket(name: string, messages: string[], options = {}): Logged {
  const base = { kind: 'websocket', status: 101, mimeType: 'x-unknown', text: null, size: 0 };
  const { entry, content } = logged(name, { ...base, ...options });
  const frames = messages.map((data) => ({ type: 'receive', time: 1, opcode: 1, data }));
  return { entry: { ...entry, _webSocketMessages: frames }, content };
}

export function events(name: string, messages: string[], options = {}): Logged {
  const { entry, content } = logged(name, { mimeType: 'text/event-stream', ...options });
  const sent = messages.map((data) => ({ time: 1, eventName: 'message', eventId: '', data }));
  return { entry: { ...entry, _eventSourceMessages: sent }, content };
}

export function seen({ entry, content }: Logged): [Sighting, ReadContent] {
  return [sightingOf(entry), content];
}

/** Gives a function that has the recorder read a log. `meanwhile` runs before the answer comes. */
export function readerFor(recorder: Recorder) {
  const sieve = new LogSieve();
  return (log: Logged[], meanwhile?: () => Promise<void>) =>
    recorder.catchUp(async (known) => {
      await meanwhile?.();
      const entries = log.map(({ entry }) => entry);
      return sieve.sift(entries, known).map(({ entry, skipped }) => sightingOf(entry, skipped));
    });
}
