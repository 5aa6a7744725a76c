import { browser } from '../browser/api';
import { BYTES_TYPE, isBinaryType, isJsonType, STREAMED_TYPE } from './content-types';
import { headerOf, PAGES } from './watch-responses';
import { addScope, isInScope, replaceScopes } from './worker-scopes';

const SCRIPTS: chrome.webRequest.RequestFilter = { ...PAGES, types: ['script'] };

/**
 * For our service worker. A site's worker may preload a navigation, and would then be handed our
 * type, to act on and to cache. No rule can tell that request from any other, so the header rule is
 * lifted wherever a site has a worker. Workers are learnt of from their requests and from tabs.
 */
export function spareSiteWorkers(): void {
  watchWorkerScripts();
  watchPreloads();
  browser.runtime.onInstalled.addListener(async () => {
    const tabs = await browser.tabs.query({ url: PAGES.urls, discarded: false });
    await Promise.all(tabs.map(({ id }) => takeScopesFromTab(id!)));
  });
}

/** A worker's script is fetched before the worker can control anything. */
function watchWorkerScripts(): void {
  const awaited = new Set<string>();
  browser.webRequest.onSendHeaders.addListener(
    ({ requestId, url, requestHeaders = [] }) => {
      if (headerOf(requestHeaders, 'service-worker') !== 'script') return;
      awaited.add(requestId);
      // A worker controls its script's folder at most, unless the response allows it more.
      void addScope(new URL('./', url).href);
    },
    SCRIPTS,
    ['requestHeaders'],
  );
  browser.webRequest.onHeadersReceived.addListener(
    ({ requestId, url, responseHeaders = [] }) => {
      const allowed =
        awaited.delete(requestId) && headerOf(responseHeaders, 'service-worker-allowed');
      const scope = allowed ? URL.parse(allowed, url) : null;
      // One site must not switch the rule off for another.
      if (scope?.origin === new URL(url).origin) void addScope(scope.origin + scope.pathname);
    },
    SCRIPTS,
    ['responseHeaders'],
  );
}

/** A preload gives away a worker that is older than the extension. */
function watchPreloads(): void {
  const preloads = new Set<string>();
  browser.webRequest.onSendHeaders.addListener(
    ({ requestId, url, requestHeaders = [] }) => {
      const names = requestHeaders.map(({ name }) => name.toLowerCase());
      if (!names.includes('service-worker-navigation-preload')) return;
      preloads.add(requestId);
      void addScope(new URL('/', url).href, url);
    },
    PAGES,
    ['requestHeaders'],
  );
  browser.webRequest.onHeadersReceived.addListener(
    ({ requestId, tabId, url, responseHeaders = [] }) => {
      const wasPreloaded = preloads.delete(requestId);
      const type = headerOf(responseHeaders, 'content-type');
      if (isJsonType(type) || isBinaryType(type)) void followUp(tabId, url, wasPreloaded);
    },
    PAGES,
    ['responseHeaders'],
  );
}

/** After a JSON page in a worker's scope has loaded. */
async function followUp(tabId: number, url: string, wasPreloaded: boolean): Promise<void> {
  if (!wasPreloaded && !(await isInScope(url))) return;
  await whenLoaded(tabId);
  // The response may have been quicker than the new rule.
  if (wasPreloaded) await runInTab(tabId, mendCaches, url, [STREAMED_TYPE, BYTES_TYPE]);
  // The worker may be gone by now, or control less than was assumed.
  await takeScopesFromTab(tabId);
}

function whenLoaded(tabId: number): Promise<void> {
  return new Promise((resolve) => {
    function check(tab: chrome.tabs.Tab | undefined): void {
      if (tab?.id !== tabId || tab.status !== 'complete') return;
      browser.tabs.onUpdated.removeListener(onUpdated);
      resolve();
    }
    const onUpdated = (_id: number, _change: unknown, tab: chrome.tabs.Tab): void => check(tab);
    browser.tabs.onUpdated.addListener(onUpdated);
    // A tab that has closed never loads.
    browser.tabs.get(tabId).then(check, () => {});
  });
}

async function takeScopesFromTab(tabId: number): Promise<void> {
  const found = await runInTab(tabId, findScopes);
  if (found) await replaceScopes(found.origin, found.scopes);
}

/** Undefined where the tab cannot be scripted, or the function fails. */
async function runInTab<Args extends unknown[], Result>(
  tabId: number,
  func: (...args: Args) => Promise<Result>,
  ...args: Args
): Promise<Result | undefined> {
  const [frame] = await browser.scripting
    .executeScript({ target: { tabId }, func, args })
    .catch(() => []);
  return (frame?.result as Result | null) ?? undefined;
}

/** Runs in a page, from its source text. */
async function findScopes(): Promise<{ origin: string; scopes: string[] }> {
  const registrations = await navigator.serviceWorker.getRegistrations();
  return { origin, scopes: registrations.map(({ scope }) => scope) };
}

/** Runs in a page, from its source text: takes our type out of the site's copies of a response. */
async function mendCaches(url: string, ourTypes: string[]): Promise<void> {
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const request of await cache.keys(url, { ignoreVary: true })) {
      const stored = await cache.match(request);
      const types = stored?.headers.get('content-type')?.split(', ') ?? [];
      const isOurs = ourTypes.some((type) => types.at(-1)?.startsWith(type));
      if (!stored || !isOurs) continue;
      const mended = new Response(stored.body, stored);
      mended.headers.set('content-type', types.slice(0, -1).join(', '));
      await cache.put(request, mended);
    }
  }
}
