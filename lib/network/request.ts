import type { NameValue } from '../http/exchange';
import type { Stream } from './messages/stream';

/** What was sent, in HAR's shape: `text`, `params` (a form's fields), or both. */
export interface PostData {
  mimeType: string;
  text?: string;
  /** In place of `text`, when a HAR file holds a payload that is not UTF-8. */
  bytes?: Uint8Array<ArrayBuffer>;
  params?: { name: string; value?: string; fileName?: string; contentType?: string }[];
}

/** Milliseconds in each phase, as in HAR: -1 where a phase does not apply. */
export interface Timings {
  blocked?: number;
  dns?: number;
  connect?: number;
  ssl?: number;
  send: number;
  wait: number;
  receive: number;
}

export type MissingReason =
  /** The response is still arriving, or the page has not read it. */
  | 'unfinished'
  /** It was unfinished when DevTools stopped reporting it. */
  | 'lost'
  /** It has ended, and Chrome has not handed it over yet. */
  | 'loading'
  /** The request failed, was blocked or was cancelled. */
  | 'failed'
  /** A WebSocket has messages and no body. */
  | 'socket'
  | 'redirect'
  /** Chrome reads only the headers of a CORS preflight's response. */
  | 'preflight'
  /** There were bytes, but Chrome reports none, as it does when a page reads a body as a Blob. */
  | 'withheld'
  /** Chrome reports no bytes, and nothing shows whether there were any. */
  | 'empty-or-withheld'
  /** Chrome no longer had it, or never kept it. */
  | 'dropped-by-chrome'
  /** It was let go to stay within the body budget. */
  | 'over-budget'
  /** The HAR file has no content for it. */
  | 'not-in-file';

/** The response's bytes (never base64), or why they are not here. */
export type Body = Blob | { missing: MissingReason };

/** How a body that is here may differ from what was sent. */
export const DOUBTS = [
  /** It is shorter by the three bytes of a byte order mark. */
  'byte-order-mark',
  /** It has U+FFFD, which a decoder writes for bytes that are not valid. */
  'replaced',
  /** It has U+FFFD and the length that was sent, so the server may have written that itself. */
  'replaced-or-sent',
  /** It was sent in another encoding, and is UTF-8 here. */
  'recoded',
  /** It has fewer bytes than the response had. */
  'short',
  /** A HAR file labels it as base64, but it is plain text. */
  'not-base64',
] as const;
export type Doubt = (typeof DOUBTS)[number];

/** The type of a body's Blob when nothing has decoded it. Any other body is UTF-8. */
export const UNDECODED = 'application/octet-stream';

/** Immutable: a change, such as a dropped body, makes a new record with the same id. */
export interface RecordedRequest {
  /** From `nextRequestId`. */
  id: number;
  /** Chrome's resource type, such as `fetch`, `websocket` or `script`. */
  kind?: string;
  method: string;
  url: string;
  httpVersion: string;
  requestHeaders: NameValue[];
  postData?: PostData;
  /** 0 when no response came. */
  status: number;
  statusText: string;
  responseHeaders: NameValue[];
  mimeType: string;
  /** Bytes of the body as it was sent, after any Content-Encoding is undone. Absent if unknown. */
  size?: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** Milliseconds from the start to the end, or to the latest bytes. */
  time: number;
  timings: Timings;
  body: Body;
  doubt?: Doubt;
  /** Present if it failed: Chrome's name for the cause, such as `net::ERR_FAILED`, or empty. */
  error?: string;
  /** The messages of a WebSocket or an event stream. */
  stream?: Stream;
  /** XML or HTML, which the panel lists only on request. */
  markup?: boolean;
}

/** Chrome's error for a request that the page gave up. */
export const CANCELLED = 'net::ERR_ABORTED';

let lastId = 0;

export function nextRequestId(): number {
  return ++lastId;
}

export function headerValue(headers: NameValue[], name: string): string | undefined {
  return headers.find((header) => header.name.toLowerCase() === name.toLowerCase())?.value;
}

export function isUnfinished({ body }: RecordedRequest): boolean {
  return 'missing' in body && body.missing === 'unfinished';
}

/** A HAR file may hold any text as a URL. */
export function isHttp({ url }: Pick<RecordedRequest, 'url'>): boolean {
  return /^https?:\/\//i.test(url);
}
