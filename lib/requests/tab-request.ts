// "Edit and resend" in a formatted tab. The page can read the overlay, so the overlay only asks:
// the service worker puts the request together, and hands it straight to the workbench.
import { browser } from '../browser/api';
import { handle } from '../browser/runtime-messages';
import { openWorkbenchTab } from '../browser/workbench';
import { isBinaryType, isJsonType } from '../capture/content-types';
import { withoutFragment } from '../capture/response';
import { PAGES } from '../capture/watch-responses';
import type { Exchange, SentRequest } from '../http/exchange';
import { isMultipart, multipartBody } from '../network/request-body';
import { isFormatted, loadSettings } from '../settings/store';

type Details = chrome.webRequest.OnBeforeRequestDetails;

/** What a form sent to a tab that now shows the answer. */
interface Submission {
  tabId: number;
  url: string;
  startedAt: number;
  /** Chrome gives a form as its fields, and any other body as it was sent. */
  content: [name: string, value: string][] | string;
}

const KEY = 'submissions';
const MOST_KEPT = 10;
const MAX_BODY_LENGTH = 200_000;

/** In incognito they end with the worker. */
let unstored: Submission[] = [];

/** For the service worker. */
export function editTabRequestsOnRequest(): void {
  const awaited = new Map<number, Submission | undefined>();
  browser.webRequest.onBeforeRequest.addListener(
    (details) => void awaited.set(details.tabId, submissionOf(details)),
    PAGES,
    ['requestBody'],
  );
  browser.webRequest.onHeadersReceived.addListener(
    ({ tabId, responseHeaders = [] }) => {
      const type =
        responseHeaders.findLast(({ name }) => /^content-type$/i.test(name))?.value ?? '';
      const mayBeShown = isJsonType(type) || isBinaryType(type) || /^text\/plain/i.test(type);
      void keep(tabId, mayBeShown ? awaited.get(tabId) : undefined);
      awaited.delete(tabId);
    },
    PAGES,
    ['responseHeaders'],
  );
  handle('edit-own-request', async ({ exchange, response }, { url = '', tab }) => {
    const address = withoutFragment(url);
    // After Back, the tab's latest submission is a later one than the page's own.
    const submission = (await navigator.locks.request(KEY, readKept)).find(
      (it) =>
        it.tabId === tab?.id && it.url === address && it.startedAt <= (exchange?.startedAt ?? 0),
    );
    const request = { ...requestOf(address, exchange, submission?.content), response };
    await openWorkbenchTab({ request }, tab);
  });
}

/** A navigation's only secret headers are Chrome's own, which the cookie switch sends again. */
function requestOf(url: string, exchange?: Exchange, content?: Submission['content']): SentRequest {
  const { method = 'GET', requestHeaders = [] } = exchange ?? {};
  const headers = requestHeaders.flatMap(({ name, value }) =>
    value === undefined || /^(host|accept-encoding)$/i.test(name) ? [] : [{ name, value }],
  );
  const usedCookies = requestHeaders.some(({ value }) => value === undefined);
  const request = { method, url, headers, usedCookies };
  if (method === 'GET') return request;
  if (typeof content !== 'object') {
    return { ...request, body: content, bodyIsInexact: content === undefined };
  }
  const type = headers.find(({ name }) => /^content-type$/i.test(name))?.value ?? '';
  if (!isMultipart(type)) {
    // Chrome sorts the fields by name.
    const bodyIsInexact = content.some(([name]) => name !== content[0]![0]);
    return { ...request, body: new URLSearchParams(content).toString(), bodyIsInexact };
  }
  // Chrome gives a file's name as if it were the field's value.
  const { text, type: rebuiltType } = multipartBody(
    content.map(([name, value]) => ({ name, value })),
  );
  const retyped = headers.map((it) => (it.value === type ? { ...it, value: rebuiltType } : it));
  return { ...request, headers: retyped, body: text, bodyIsInexact: true };
}

function submissionOf({
  tabId,
  url,
  timeStamp,
  method,
  requestBody,
}: Details): Submission | undefined {
  if (method === 'GET') return undefined;
  const content = contentOf(requestBody);
  if (content === undefined || JSON.stringify(content).length > MAX_BODY_LENGTH) return undefined;
  return { tabId, url: withoutFragment(url), startedAt: timeStamp, content };
}

function contentOf(body: Details['requestBody']): Submission['content'] | undefined {
  const { formData, raw = [], error } = body ?? {};
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const textOf = (value: string | ArrayBuffer): string =>
    typeof value === 'string' ? value : decoder.decode(value);
  try {
    if (formData) {
      return Object.entries(formData).flatMap(([name, values]) =>
        values.map((value): [string, string] => [name, textOf(value)]),
      );
    }
    const isWhole = raw.every(({ bytes }) => bytes && bytes.byteLength <= MAX_BODY_LENGTH);
    return isWhole && !error ? raw.map(({ bytes }) => textOf(bytes!)).join('') : undefined;
  } catch {
    // The body is not UTF-8.
    return undefined;
  }
}

/** Replaces the tab's submission, and lets go of those whose tabs have closed. */
function keep(tabId: number, latest: Submission | undefined): Promise<void> {
  return navigator.locks.request(KEY, async () => {
    const kept = await readKept();
    const isShown = latest && isFormatted((await loadSettings()).settings, latest.url);
    const submission = isShown ? latest : undefined;
    if (kept.length === 0 && !submission) return;
    const open = new Set((await browser.tabs.query({})).map(({ id }) => id));
    const others = kept.filter((it) => it.tabId !== tabId && open.has(it.tabId));
    const next = [...others, ...(submission ? [submission] : [])].slice(-MOST_KEPT);
    if (browser.extension.inIncognitoContext) unstored = next;
    else await browser.storage.session.set({ [KEY]: next });
  });
}

async function readKept(): Promise<Submission[]> {
  if (browser.extension.inIncognitoContext) return unstored;
  return ((await browser.storage.session.get(KEY))[KEY] ?? []) as Submission[];
}
