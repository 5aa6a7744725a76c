import type { NameValue } from '../http/exchange';

/** What was sent, in HAR's shape: `text`, `params` (a form's fields), or both. */
export interface PostData {
  mimeType: string;
  text?: string;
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
  /** Chrome has not handed it over yet. */
  | 'loading'
  /** Chrome no longer had it, or never kept it. */
  | 'dropped-by-chrome'
  /** It was let go to stay within the body budget. */
  | 'over-budget'
  /** The HAR file has no content for it. */
  | 'not-in-file';

/** The response's bytes (never base64), or why they are not here. */
export type Body = Blob | { missing: MissingReason };

/** The type of a body's Blob when nothing has decoded it. Any other body is UTF-8. */
export const UNDECODED = 'application/octet-stream';

/** Immutable: a change, such as a dropped body, makes a new record with the same id. */
export interface RecordedRequest {
  /** From `nextRequestId`. */
  id: number;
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
  /** Bytes of the body, after any Content-Encoding is undone. */
  size: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** Milliseconds from start to end. */
  time: number;
  timings: Timings;
  body: Body;
  /** XML or HTML, which the panel lists only on request. */
  markup?: boolean;
}

let lastId = 0;

export function nextRequestId(): number {
  return ++lastId;
}

export function headerValue(headers: NameValue[], name: string): string | undefined {
  return headers.find((header) => header.name.toLowerCase() === name.toLowerCase())?.value;
}
