import { browser } from '../browser/api';
import type { NameValue } from '../http/exchange';
import { headerRule, MARK_PREFIX, RULE_ID_LIMIT } from './header-rule';
import type { Outgoing } from './prepare';
import { networkError, RequestError } from './problems';

/** What Chrome's network layer saw of one request. fetch hides Set-Cookie and all of a redirect. */
export interface Hop {
  method: string;
  url: string;
  status: number;
  statusText: string;
  requestHeaders: NameValue[];
  responseHeaders: NameValue[];
  /** Where a redirect leads. */
  location?: string;
}

export interface Answer {
  hop: Hop;
  /** Chrome hands over no body for a redirect, nor for a response that asks it to sign in. */
  body: ReadableStream<Uint8Array<ArrayBuffer>> | 'empty' | 'redirect' | 'challenge';
}

/** Both are moments by `performance.now()`. */
export interface Timed {
  sentAt: number;
  answeredAt: number;
}

/** fetch and webRequest report apart. This long after the one, the other is given up on. */
const REPORT_GRACE_MS = 2000;

/** Sends one request from this page, once, and follows no redirect. Throws a `RequestError`. */
export async function sendHop(outgoing: Outgoing, signal: AbortSignal): Promise<Answer & Timed> {
  const { protocol, hostname, host } = outgoing.url;
  // Where the user has restricted the extension, the rule would be ignored without a word.
  if (!(await browser.permissions.contains({ origins: [`${protocol}//${hostname}/*`] }))) {
    throw new RequestError('noAccess', { host });
  }
  const tabId = (await browser.tabs.getCurrent())!.id!;
  const mark = MARK_PREFIX + crypto.randomUUID();
  const watcher = new HopWatcher(outgoing, tabId, mark);
  try {
    return await withRule(outgoing, tabId, mark, async () => {
      const sentAt = performance.now();
      const answer = await fetchOnce(outgoing, mark, watcher, signal);
      return { ...answer, sentAt, answeredAt: performance.now() };
    });
  } finally {
    watcher.stop();
  }
}

async function fetchOnce(
  { method, url, body, sendsCookies }: Outgoing,
  mark: string,
  watcher: HopWatcher,
  signal: AbortSignal,
): Promise<Answer> {
  let response: Response;
  try {
    response = await fetch(url.href + mark, {
      method,
      body,
      credentials: sendsCookies ? 'include' : 'omit',
      cache: 'no-store',
      redirect: 'manual',
      signal: AbortSignal.any([signal, watcher.challenge.signal]),
    });
  } catch (error) {
    signal.throwIfAborted();
    if (watcher.challenge.signal.aborted) return { hop: watcher.hop, body: 'challenge' };
    await watcher.until(() => watcher.failure !== undefined || watcher.hop.location !== undefined);
    // Chrome fails a redirect to a file or to no address at all, but the response did come.
    if (watcher.isRedirect) return { hop: watcher.hop, body: 'redirect' };
    throw networkError(watcher.failure ?? (error as Error).message, url);
  }
  if (response.type === 'opaqueredirect') {
    await watcher.until(() => watcher.hop.status !== 0);
    return { hop: watcher.hop, body: 'redirect' };
  }
  await watcher.until(() => watcher.hop.status !== 0);
  const { status, statusText } = response;
  const hop = { ...watcher.hop, status, statusText, location: undefined };
  return { hop, body: response.body ?? 'empty' };
}

async function withRule<Result>(
  outgoing: Outgoing,
  tabId: number,
  mark: string,
  send: () => Promise<Result>,
): Promise<Result> {
  const rules = browser.declarativeNetRequest;
  const id = 1 + Math.floor(Math.random() * (RULE_ID_LIMIT - 1));
  const rule = headerRule(outgoing, { id, tabId, mark, extensionId: browser.runtime.id });
  const remove = (): Promise<void> => rules.updateSessionRules({ removeRuleIds: [id] });
  // The rule holds the credentials, and would outlive a tab that is closed while it waits.
  addEventListener('pagehide', remove);
  try {
    await rules.updateSessionRules({ addRules: [rule] });
    return await send();
  } finally {
    removeEventListener('pagehide', remove);
    await remove();
  }
}

interface WebRequestEvent<Details> {
  addListener(listener: (details: Details) => undefined, ...options: never[]): void;
  removeListener(listener: (details: Details) => undefined): void;
}

/** Hears webRequest's events for the request that has the mark. */
class HopWatcher {
  readonly hop: Hop;
  /** Chrome's name for a network error. */
  failure: string | undefined;
  /** Aborted when Chrome is about to ask for a password, after which it would send again. */
  readonly challenge = new AbortController();
  readonly #filter: chrome.webRequest.RequestFilter;
  readonly #mark: string;
  readonly #removers: (() => void)[] = [];
  #onEvent = (): void => {};

  constructor({ method, url }: Outgoing, tabId: number, mark: string) {
    const unknown = { status: 0, statusText: '', requestHeaders: [], responseHeaders: [] };
    const hop: Hop = (this.hop = { method, url: url.href, ...unknown });
    this.#filter = { urls: ['http://*/*', 'https://*/*'], types: ['xmlhttprequest'], tabId };
    this.#mark = mark;
    const events = browser.webRequest;

    this.#hear(events.onSendHeaders, ['requestHeaders', 'extraHeaders'], (details) => {
      hop.requestHeaders = pairsOf(details.requestHeaders);
    });
    this.#hear(events.onHeadersReceived, ['responseHeaders', 'extraHeaders'], (details) => {
      this.#noteResponse(details);
    });
    // A redirect of Chrome's own, as to https for a host that demands it, has no other event.
    this.#hear(events.onBeforeRedirect, ['responseHeaders'], (details) => {
      if (hop.status === 0) this.#noteResponse(details);
      hop.location ??= details.redirectUrl;
    });
    this.#hear(events.onAuthRequired, [], ({ isProxy }) => {
      if (!isProxy) this.challenge.abort();
    });
    this.#hear(events.onErrorOccurred, [], ({ error }) => (this.failure = error));
  }

  get isRedirect(): boolean {
    return [301, 302, 303, 307, 308].includes(this.hop.status) && this.hop.location !== undefined;
  }

  until(isReported: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      setTimeout(resolve, REPORT_GRACE_MS);
      this.#onEvent = () => void (isReported() && resolve());
      this.#onEvent();
    });
  }

  stop(): void {
    for (const remove of this.#removers) remove();
  }

  #noteResponse(details: chrome.webRequest.OnHeadersReceivedDetails): void {
    const { hop } = this;
    hop.status = details.statusCode;
    hop.statusText = details.statusLine.split(' ').slice(2).join(' ');
    hop.responseHeaders = pairsOf(details.responseHeaders);
    hop.location = hop.responseHeaders.find(({ name }) => /^location$/i.test(name))?.value;
  }

  #hear<Details extends { url: string }>(
    event: WebRequestEvent<Details>,
    extras: string[],
    note: (details: Details) => void,
  ): void {
    const listener = (details: Details): undefined => {
      if (!details.url.endsWith(this.#mark)) return;
      note(details);
      this.#onEvent();
    };
    const options = extras.length > 0 ? [this.#filter, extras] : [this.#filter];
    event.addListener(listener, ...(options as never[]));
    this.#removers.push(() => event.removeListener(listener));
  }
}

/** Chrome gives a value that is not UTF-8 as bytes. */
function pairsOf(headers: chrome.webRequest.HttpHeader[] = []): NameValue[] {
  return headers.map(({ name, value, binaryValue }) => ({
    name,
    value: value ?? new TextDecoder('latin1').decode(new Uint8Array(binaryValue ?? [])),
  }));
}
