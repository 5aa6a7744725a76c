import { version } from '../../package.json';
import { exactText } from '../decode/values/base64';
import type { NameValue } from '../http/exchange';
import { toHarMessages } from './messages/har-messages';
import { queryFieldsOf } from './payload';
import { headerValue, type PostData, type RecordedRequest } from './request';
import { withoutSecretHeaders, withoutUserInfo } from '../http/secrets';

const CREATOR = JSON.stringify({ name: 'JSON Loupe', version });
/** How many bytes are passed as arguments at once. */
const BASE64_STEP = 8192;

/** HAR 1.2, one entry to a line. Only one body is in memory at a time. */
export async function writeHar(
  requests: readonly RecordedRequest[],
  { secrets = false }: { secrets?: boolean } = {},
): Promise<Blob> {
  const parts: BlobPart[] = [`{"log":{"version":"1.2","creator":${CREATOR},"entries":[`];
  for (const [index, request] of requests.entries()) {
    const entry = await entryOf(secrets ? request : withoutSecrets(request));
    parts.push(new Blob([index > 0 ? ',\n' : '\n', JSON.stringify(entry)]));
  }
  return new Blob([...parts, '\n]}}\n'], { type: 'application/json' });
}

function withoutSecrets(request: RecordedRequest): RecordedRequest {
  return {
    ...request,
    url: withoutUserInfo(request.url),
    requestHeaders: withoutSecretHeaders(request.requestHeaders),
    responseHeaders: withoutSecretHeaders(request.responseHeaders),
  };
}

async function entryOf(request: RecordedRequest): Promise<object> {
  const { httpVersion, requestHeaders, responseHeaders, postData } = request;
  const sent = valuesOf(requestHeaders, 'cookie').flatMap((line) => line.split(';'));
  const set = valuesOf(responseHeaders, 'set-cookie').map((line) => line.replace(/;.*/, ''));
  return {
    startedDateTime: new Date(request.startedAt).toISOString(),
    time: request.time,
    request: {
      method: request.method,
      url: request.url.replace(/#.*/s, ''),
      httpVersion,
      cookies: sent.map(cookieOf),
      headers: requestHeaders,
      queryString: queryFieldsOf(request.url).map(([name, value]) => ({ name, value })),
      postData: postData && postDataOf(postData),
      headersSize: -1,
      bodySize: postData ? -1 : 0,
    },
    response: {
      status: request.status,
      statusText: request.statusText,
      httpVersion,
      cookies: set.map(cookieOf),
      headers: responseHeaders,
      content: await contentOf(request),
      redirectURL: headerValue(responseHeaders, 'location') ?? '',
      headersSize: -1,
      bodySize: -1,
      _error: request.error,
    },
    cache: {},
    timings: request.timings,
    _resourceType: request.kind,
    ...(request.stream && toHarMessages(request.stream)),
  };
}

function valuesOf(headers: NameValue[], name: string): string[] {
  const named = headers.filter((header) => header.name.toLowerCase() === name);
  return named.flatMap(({ value }) => value.split('\n'));
}

function cookieOf(pair: string): NameValue {
  const equals = pair.indexOf('=');
  return { name: pair.slice(0, Math.max(equals, 0)).trim(), value: pair.slice(equals + 1).trim() };
}

/** HAR allows `text` or `params`, but not both. */
function postDataOf({ mimeType, text = '', bytes, params }: PostData): object {
  if (bytes) return { mimeType, ...textOf(bytes) };
  return !text && params?.length ? { mimeType, params } : { mimeType, text };
}

async function contentOf({ body, size = 0, mimeType, doubt }: RecordedRequest): Promise<object> {
  if (!(body instanceof Blob)) return { size, mimeType, comment: `No body: ${body.missing}` };
  const bytes = new Uint8Array(await body.arrayBuffer());
  return { size: doubt ? size : body.size, mimeType, ...textOf(bytes), _doubt: doubt };
}

function textOf(bytes: Uint8Array): { text: string; encoding?: string } {
  const text = exactText(bytes);
  return text === undefined ? { text: base64Of(bytes), encoding: 'base64' } : { text };
}

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BASE64_STEP) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BASE64_STEP));
  }
  return btoa(binary);
}
