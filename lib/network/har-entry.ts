import { exactText } from '../decode/values/base64';
import type { NameValue } from '../http/exchange';
import { cannotHaveBody } from './absent-body';
import { bodyInFile, decodeLabelled, isBase64 } from './har-content';
import type { HarEntry } from './har-format';
import { socketErrorIn, streamIn } from './messages/har-messages';
import {
  CANCELLED,
  headerValue,
  nextRequestId,
  type PostData,
  type RecordedRequest,
  type Timings,
} from './request';

/** Takes an entry of a file, with its body, and gives it a new id. */
export function fromHarEntry(entry: HarEntry): RecordedRequest {
  const request = withoutBody(entry);
  return { ...request, ...bodyInFile(request, entry) };
}

/** Takes all but the body from an entry of a file or of DevTools, and gives it a new id. */
export function withoutBody(entry: HarEntry): RecordedRequest {
  const { request, response } = entry;
  const content = response?.content;
  const responseHeaders = headersOf(response?.headers);
  const time = Math.max(entry.time ?? 0, 0);
  const method = request.method || 'GET';
  const status = response?.status ?? 0;
  const error = response?._error ?? socketErrorIn(entry);
  // Chrome counts a response with no body to read as cancelled.
  const isHarmless = error === CANCELLED && cannotHaveBody({ method, status });
  return {
    id: nextRequestId(),
    kind: entry._resourceType ?? undefined,
    method,
    url: request.url,
    httpVersion: request.httpVersion ?? '',
    requestHeaders: headersOf(request.headers),
    postData: postDataOf(request.postData),
    status,
    statusText: response?.statusText ?? '',
    responseHeaders,
    mimeType: content?.mimeType || (headerValue(responseHeaders, 'content-type') ?? ''),
    size: Math.max(content?.size ?? 0, 0),
    startedAt: Date.parse(entry.startedDateTime ?? '') || 0,
    time,
    timings: timingsOf(entry.timings ?? { wait: time }),
    body: { missing: 'loading' },
    error: isHarmless ? undefined : error,
    stream: streamIn(entry),
  };
}

function headersOf(headers: HarEntry['request']['headers']): NameValue[] {
  return (headers ?? []).map(({ name, value }) => ({ name, value: String(value ?? '') }));
}

function postDataOf(postData: HarEntry['request']['postData']): PostData | undefined {
  if (!postData) return undefined;
  const params = postData.params?.map(({ name, value, fileName, contentType }) => ({
    name,
    value: value ?? undefined,
    fileName: fileName ?? undefined,
    contentType: contentType ?? undefined,
  }));
  const { mimeType, text, encoding } = postData;
  const sent = { mimeType: mimeType ?? '', text: text ?? undefined, params };
  const bytes = text && isBase64(encoding) ? decodeLabelled(text, sent.mimeType) : undefined;
  if (!bytes) return sent;
  const decoded = exactText(bytes);
  return decoded === undefined ? { ...sent, text: undefined, bytes } : { ...sent, text: decoded };
}

function timingsOf(timings: NonNullable<HarEntry['timings']>): Timings {
  return {
    blocked: timings.blocked ?? -1,
    dns: timings.dns ?? -1,
    connect: timings.connect ?? -1,
    ssl: timings.ssl ?? -1,
    send: Math.max(timings.send ?? 0, 0),
    wait: Math.max(timings.wait ?? 0, 0),
    receive: Math.max(timings.receive ?? 0, 0),
  };
}
