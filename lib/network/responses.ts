import { isJsonType } from '../capture/content-types';
import { startsLikeJson } from '../capture/sniff';
import type { RecordedRequest } from './request';

/** Types under which servers send JSON by mistake. Chrome says `x-unknown` when there is none. */
const VAGUE_TYPE =
  /^(text\/(plain|html|javascript)|application\/(octet-stream|(x-)?javascript)|x-unknown|)(;|$)/i;
/** Chrome's kinds of request that may carry data, unlike scripts, styles, images and fonts. */
const DATA_KINDS = ['fetch', 'xhr', 'document', 'other'];
const SNIFF_BYTES = 4096;

/** Whether a response is listed: for certain, never, or depending on how its body starts. */
export function isJsonResponse(mimeType: string, kind = 'other'): boolean | 'sniff' {
  if (isJsonType(mimeType) || /^[^;]+\+json\s*(;|$)/i.test(mimeType)) return true;
  return VAGUE_TYPE.test(mimeType) && DATA_KINDS.includes(kind) ? 'sniff' : false;
}

/** Whether a response of doubtful type is JSON: by its first bytes, or without those by its name. */
export async function seemsJson({
  url,
  body,
}: Pick<RecordedRequest, 'url' | 'body'>): Promise<boolean> {
  if ('missing' in body) return /^[^?]*\.(nd)?jsonl?(\?|$)/i.test(url);
  return startsLikeJson(await body.slice(0, SNIFF_BYTES).text());
}

/** For requests that come with their bodies, as those of a HAR file do. */
export async function onlyJson(requests: RecordedRequest[]): Promise<RecordedRequest[]> {
  const listed: RecordedRequest[] = [];
  for (const request of requests) {
    const verdict = isJsonResponse(request.mimeType);
    if (verdict === 'sniff' ? await seemsJson(request) : verdict) listed.push(request);
  }
  return listed;
}
