export interface NameValue {
  name: string;
  value: string;
}

/** A request that was sent once, as the request editor takes it over. */
export interface SentRequest {
  method: string;
  url: string;
  headers: NameValue[];
  /** A Blob is for bytes that are not text. */
  body?: string | Blob;
  /** It had a body, of which only a part or an inexact text is known. */
  bodyIsInexact?: boolean;
  /** The browser's cookies went with it, and are not among the headers. */
  usedCookies?: boolean;
  /** What it was answered with, for the next response to be compared against. */
  response?: { body: Blob; contentType: string; startedAt: number };
}

/** A header whose value is absent if it is a secret. */
export interface MaskedHeader {
  name: string;
  value?: string;
}

/** A request and its response. Secrets are taken out before it leaves the service worker. */
export interface Exchange {
  method: string;
  url: string;
  status: number;
  statusText: string;
  startedAt: number;
  requestHeaders: MaskedHeader[];
  responseHeaders: MaskedHeader[];
}

/** What the headers said, which a page cannot see for itself. */
export interface ResponseFacts {
  /** As the server sent it. */
  contentType: string;
  contentLength?: number;
  /** The body is compressed, so it will be longer than `contentLength`. */
  compressed: boolean;
  declaresCharset: boolean;
  connectionLost: boolean;
  exchange: Exchange;
}
