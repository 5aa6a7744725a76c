import type { NameValue } from '../http/exchange';
import { headerValue, type RecordedRequest } from './request';
import { sentBodyOf } from './request-body';

/** What a client must be told in order to send a request again. */
export interface Replay {
  url: string;
  headers: NameValue[];
  body?: string | Uint8Array<ArrayBuffer>;
}

/** RFC 9110's token. It rules out HTTP/2 pseudo-headers, and `@file`, which curl would read. */
export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** These describe one connection or encoding, and the client sets its own. */
const CLIENT_HEADERS =
  /^(host|content-length|accept-encoding|(proxy-)?connection|keep-alive|transfer-encoding|te|upgrade|expect)$/i;

export function replayOf(request: RecordedRequest): Replay {
  const sent = sentBodyOf(request);
  const headers = request.requestHeaders
    .filter(({ name }) => HEADER_NAME.test(name) && !CLIENT_HEADERS.test(name))
    .flatMap(oneForEachLine);
  const url = request.url.replace(/#.*/s, '').replace(/[\p{Cc} ]/gu, encodeURIComponent);
  const body = sent?.bytes ?? sent?.text;
  return { url, headers: sent?.type ? withType(headers, sent.type) : headers, body };
}

/** Browsers report a repeated header as one value of several lines. */
function oneForEachLine({ name, value }: NameValue): NameValue[] {
  return value.split(/[\r\n]+/).map((line) => ({ name, value: line.replaceAll('\0', '').trim() }));
}

function withType(headers: NameValue[], type: string): NameValue[] {
  if (headerValue(headers, 'content-type') === type) return headers;
  const others = headers.filter(({ name }) => name.toLowerCase() !== 'content-type');
  return [...others, ...oneForEachLine({ name: 'content-type', value: type })];
}
