import { isBinaryType, isJsonType } from '../capture/content-types';
import { startsLikeJson } from '../capture/sniff';
import { CANCELLED, type RecordedRequest } from './request';

/** Types under which servers send JSON by mistake. Chrome says `x-unknown` when there is none. */
const VAGUE_TYPE =
  /^(text\/(plain|html|javascript)|application\/(octet-stream|(x-)?javascript)|x-unknown|)(;|$)/i;
/** Chrome's kinds of request that may carry data, unlike scripts, styles, images and fonts. */
const DATA_KINDS = ['fetch', 'xhr', 'document', 'other'];
/** The kinds of request by which a page's script calls a server. */
const CALL_KINDS = ['fetch', 'xhr', 'eventsource', 'preflight'];
const SNIFF_BYTES = 4096;
const MARKUP_TYPE = /^(text\/html|(text|application)\/([^;]+\+)?xml)\s*(;|$)/i;
const MULTIPART_TYPE = /^multipart\/(mixed|related|form-data)\s*(;|$)/i;
const XSSI_PREFIX = /^\s*(\)\]\}'?,?|while\s*\(1\);|for\s*\(;;\);)/;
const CALLBACK = /^\s*(\/\*\*\/\s*)?(typeof [\w$.]+ === 'function' && )?[\w$.]+\s*\(/;
/** JSONP is loaded as a script. Reading every script to find it would cost too much. */
const JSONP_ADDRESS = /jsonp|[?&](\w*callback|cb)=/i;

/** Whether a request is listed: for certain, never, or depending on how its body starts. */
export function isListed(request: RecordedRequest): boolean | 'sniff' {
  const { stream, mimeType, kind, url } = request;
  return stream !== undefined || isFailedCall(request) || isJsonResponse(mimeType, kind, url);
}

/** A page often cancels a response that it has no use for, which is no failure. */
function isFailedCall({ kind = '', status, error }: RecordedRequest): boolean {
  const failed = error !== undefined && (error !== CANCELLED || status === 0);
  return CALL_KINDS.includes(kind) && (failed || status >= 400);
}

function isJsonResponse(mimeType: string, kind = 'other', url = ''): boolean | 'sniff' {
  if (isJsonType(mimeType) || /^[^;]+\+json\s*(;|$)/i.test(mimeType)) return true;
  if (isBinaryType(mimeType) || MULTIPART_TYPE.test(mimeType)) return true;
  const mayBeData = DATA_KINDS.includes(kind) || (kind === 'script' && JSONP_ADDRESS.test(url));
  return VAGUE_TYPE.test(mimeType) && mayBeData ? 'sniff' : false;
}

export function isMarkup(mimeType: string, kind = 'other'): boolean {
  return MARKUP_TYPE.test(mimeType) && DATA_KINDS.includes(kind);
}

/** Whether a response of doubtful type is JSON: by its first bytes, or without those by its name. */
export async function seemsJson({
  url,
  body,
}: Pick<RecordedRequest, 'url' | 'body'>): Promise<boolean> {
  if ('missing' in body) return /^[^?]*\.(nd)?jsonl?(\?|$)/i.test(url);
  if (/^[^?]*\.(cbor|msgpack)(\?|$)/i.test(url)) return true;
  const start = await body.slice(0, SNIFF_BYTES).text();
  const unwrapped = start.replace(XSSI_PREFIX, '');
  if (startsLikeJson(unwrapped)) return true;
  return (
    CALLBACK.test(start) && startsLikeJson(start.replace(CALLBACK, '').replace(/\)[;\s]*$/, ''))
  );
}

/** For requests that come with their bodies, as those of a HAR file do. */
export async function onlyJson(requests: RecordedRequest[]): Promise<RecordedRequest[]> {
  const listed: RecordedRequest[] = [];
  for (const request of requests) {
    const verdict = isListed(request);
    if (verdict === 'sniff' ? await seemsJson(request) : verdict) listed.push(request);
  }
  return listed;
}
