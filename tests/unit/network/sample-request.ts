import { nextRequestId, type RecordedRequest } from '@/lib/network/request';

export function sampleRequest(changes: Partial<RecordedRequest> = {}): RecordedRequest {
  return {
    id: nextRequestId(),
    method: 'GET',
    url: 'https://example.test/api',
    httpVersion: 'HTTP/1.1',
    requestHeaders: [],
    status: 200,
    statusText: 'OK',
    responseHeaders: [],
    mimeType: 'application/json',
    size: 2,
    startedAt: Date.UTC(2024, 0, 2),
    time: 6,
    timings: { send: 1, wait: 2, receive: 3 },
    body: new Blob(['{}']),
    ...changes,
  };
}

export function samplePost(
  text: string,
  mimeType = 'application/json',
  changes: Partial<RecordedRequest> = {},
): RecordedRequest {
  return sampleRequest({ method: 'POST', postData: { mimeType, text }, ...changes });
}

export function headers(...pairs: [string, string][]) {
  return pairs.map(([name, value]) => ({ name, value }));
}
