export interface NameValue {
  name: string;
  value: string;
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
