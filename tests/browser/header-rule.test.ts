import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { Harness } from './support/harness';
import { contentTypeOf, expectFormatted } from './support/takeover';

const harness = new Harness();
const { server } = harness;
const JSON_TYPE = 'application/json';
const BODY = '["<b>café</b>"]';
const LATIN_1 = Buffer.from('["café"]', 'latin1');
const SHIFT_JIS = Buffer.from('5b2293fa967b225d', 'hex');
const OURS = /x-json-loupe/;

const disposition = (value) => ({ headers: { 'content-disposition': value } });

/**
 * Each response is opened with the extension and without. Where `streamed` is set, we retype it,
 * and nothing else may differ. Otherwise nothing at all may.
 */
const CASES = {
  'status 200': { streamed: true },
  'status 204': { status: 204 },
  'status 205': { status: 205 },
  'status 300': { status: 300, streamed: true },
  'status 404 with no body': { status: 404, body: '' },
  'status 500': { status: 500, streamed: true },
  'a POST': { method: 'post', streamed: true },
  'a POST answered with a download': { method: 'post', ...disposition('attachment') },
  'a POST and a 307': { method: 'post', redirect: 307, streamed: true },
  'a redirect of a JSON type to HTML': { redirect: 302, type: 'text/html' },
  'a POST and a 303': { method: 'post', redirect: 303, streamed: true },
  'a redirect to a download': { redirect: 301, ...disposition('attachment') },
  'a link with a download attribute': { isDownload: true },
  'disposition attachment': disposition('ATTACHMENT; filename=report'),
  'disposition form-data': disposition('form-data; name=a'),
  'an unknown disposition': disposition('inline-ish'),
  'disposition inline': { ...disposition('inline; filename="a, b.json"'), streamed: true },
  'a file name with no disposition': { ...disposition('filename=a.json'), streamed: true },
  'inline, then an odd parameter': { ...disposition('INLINE ; x'), streamed: true },
  'charset Latin-1': { type: `${JSON_TYPE}; charset="ISO-8859-1"`, body: LATIN_1 },
  'charset UTF-16': { type: `${JSON_TYPE};charset=utf-16le`, body: Buffer.from(BODY, 'utf16le') },
  'an unknown charset': { type: `${JSON_TYPE}; charset=unheard` },
  'HTML, then JSON': { type: ['text/html', JSON_TYPE] },
  'JSON, then plain text': { type: [JSON_TYPE, 'text/plain'] },
  'JSON, then a script': { type: [JSON_TYPE, 'application/javascript'] },
  'JSON, then HTML': { type: [JSON_TYPE, 'text/html'] },
  'JSON and HTML on one line': { type: `${JSON_TYPE}; charset=utf-8, TEXT/HTML` },
  'JSON, then zip': { type: [JSON_TYPE, 'application/zip'] },
  'JSON, then an unheard-of type': { type: [JSON_TYPE, 'application/vnd.unheard; a=1'] },
  'JSON, then an image': { type: [JSON_TYPE, 'image/png'] },
  'a +json type, then zip': { type: ['application/problem+json', 'application/zip'] },
  'CBOR, then CSV': { type: ['application/cbor', 'text/csv'] },
  'JSON twice': { type: [JSON_TYPE, JSON_TYPE], streamed: true },
  'UTF-8, then Latin-1': {
    type: [`${JSON_TYPE};charset=utf-8`, `${JSON_TYPE};charset=latin1`],
    body: LATIN_1,
  },
  'the source of UTF-8': { viewSource: true, streamed: true },
  'the source of Latin-1': { viewSource: true, type: `${JSON_TYPE};charset=latin1`, body: LATIN_1 },
  'the source of Shift_JIS': {
    viewSource: true,
    type: 'application/ld+json; charset=Shift_JIS',
    body: SHIFT_JIS,
  },
};

function routeFor({ body = BODY, type = JSON_TYPE, redirect, ...options }) {
  const headers = { ...options.headers, 'cache-control': 'no-store' };
  const route = server.serve(body, { type, ...options, headers });
  if (!redirect) return route;
  const first = server.serve(BODY, { status: redirect, headers: { location: route.path } });
  return { ...route, url: first.url };
}

function follow(url, method, isDownload) {
  const element = method
    ? Object.assign(document.createElement('form'), { action: url, method })
    : Object.assign(document.createElement('a'), { href: url }, isDownload && { download: '' });
  document.body.appendChild(element)[method ? 'submit' : 'click']();
}

/** What the user gets, and what the server was asked. */
async function outcomeOf(page, route, { method, isDownload, status, viewSource }) {
  route.requests.length = 0;
  const downloads = harness.downloads.started.length;
  const download = () => harness.downloads.started[downloads]?.suggestedFilename;
  let hasEnded = false;
  // A response with no content ends the navigation, and leaves the page as it was.
  const isEmpty = status === 204 || status === 205;
  const ending = isEmpty ? 'requestfailed' : 'load';
  const end = () => (hasEnded = true);
  page.on(ending, end);
  if (viewSource) await page.goto(`view-source:${route.url}`);
  else await page.evaluate(follow, route.url, method, isDownload);
  await vi.waitUntil(() => hasEnded || download(), { interval: 10, timeout: 30_000 });
  page.off(ending, end);

  const methods = route.requests.map((request) => request.method);
  if (download() || isEmpty) return { methods, download: download() };
  const [type, charset, text] = await page.evaluate(
    '[document.contentType, document.characterSet, document.body.innerText]',
  );
  return { methods, type, charset, source: viewSource && text };
}

/** Links are followed from a page of the test server, whichever that is. */
async function visit(route, options) {
  const isOnSite = await tab.evaluate((url) => origin === url, server.origin);
  if (!isOnSite) await tab.goto(`${server.origin}/app/`);
  return outcomeOf(tab, route, options);
}

/** Shows JSON as a page, if its type is exactly that, and keeps the response. */
const WORKER = `
  onactivate = (event) => event.waitUntil(registration.navigationPreload.enable());
  onfetch = (event) => event.request.mode === 'navigate' && event.respondWith((async () => {
    const response = await event.preloadResponse;
    await (await caches.open('pages')).put(event.request, response.clone());
    if (response.headers.get('content-type') !== 'application/json') return response;
    return new Response('<h1>The site</h1>', { headers: { 'content-type': 'text/html' } });
  })());`;

/** A site of its own, as a host name under `localhost`. */
const onSite = (name, path) => server.origin.replace('127.0.0.1', `${name}.localhost`) + path;

async function withWorker(site, script = '/app/worker.js', scope = '/app/') {
  const page = await harness.open(onSite(site, '/app/'));
  await page.evaluate(
    async (...args) => {
      await navigator.serviceWorker.register(...args);
      await navigator.serviceWorker.ready;
    },
    script,
    { scope },
  );
  return page;
}

const cachedType = (page) =>
  page.evaluate(async () => (await caches.match('/app/data')).headers.get('content-type'));

async function expectSite(page, site) {
  await page.goto(onSite(site, '/app/data'));
  expect(await page.evaluate('document.body.innerText')).toBe('The site');
  expect(await cachedType(page)).toBe(JSON_TYPE);
}

async function keptScopes() {
  const rules = await (
    await harness.serviceWorker()
  ).evaluate('chrome.declarativeNetRequest.getDynamicRules()');
  return rules.map(({ condition }) => condition.urlFilter.slice(1));
}

const routes = new Map();
const alone = new Map();
let tab;

// The browser starts without the extension, to learn what Chrome does alone.
beforeAll(async () => {
  await harness.start();
  await harness.browser.uninstallExtension(harness.extensionId);
  server.serve('<p>', { path: '/app/', type: 'text/html' });
  server.serve(BODY, { path: '/app/data' });
  server.serve(BODY, { path: '/outside' });
  server.serve(WORKER, { path: '/app/worker.js', type: 'text/javascript' });
  const headers = { 'service-worker-allowed': '/app/' };
  server.serve(WORKER, { path: '/static/worker.js', type: 'text/javascript', headers });

  tab = await harness.newPage();
  for (const [name, options] of Object.entries(CASES)) {
    routes.set(name, routeFor(options));
    alone.set(name, await visit(routes.get(name), options));
  }
  await withWorker('open');
  await (await withWorker('closed')).close();
  await harness.browser.installExtension(harness.extensionFolder);
  await harness.serviceWorker();
});
afterAll(() => harness.close());

test.each(Object.entries(CASES))('does as Chrome does alone for %s', async (name, options) => {
  await tab.bringToFront();
  const type = options.streamed ? 'text/x-json-loupe' : alone.get(name).type;
  expect(alone.get(name).type ?? '').not.toMatch(OURS);
  expect(await visit(routes.get(name), options)).toEqual({ ...alone.get(name), type });
});

test.each([
  ['beside its pages', 'beside', '/app/worker.js'],
  ['elsewhere, with a wider scope allowed', 'wider', '/static/worker.js'],
])('never shows our type to a service worker %s', async (_, site, script) => {
  const page = await withWorker(site, script);
  await expectSite(page, site);
  await expect.poll(keptScopes).toContain(onSite(site, '/app/'));
  await page.goto(onSite(site, '/outside'));
  expect(await contentTypeOf(page)).toMatch(OURS);
});

test('learns from an open tab of a worker that is older than the extension', async () => {
  await expect.poll(keptScopes).toContain(onSite('open', '/app/'));
  await expectSite(await harness.newPage(), 'open');
});

test('learns of an older worker from its first preload, and leaves its cache clean', async () => {
  const page = await harness.open(onSite('closed', '/app/data'));
  await expect.poll(() => cachedType(page)).toBe(JSON_TYPE);
  await expectSite(page, 'closed');
});

test('streams again once the worker is gone', async () => {
  const page = await withWorker('gone');
  await expect.poll(keptScopes).toContain(onSite('gone', '/app/'));
  await page.evaluate('navigator.serviceWorker.ready.then((it) => it.unregister())');
  await page.goto(onSite('gone', '/app/data'));
  await expectFormatted(page, 'café');
  await expect.poll(keptScopes).not.toContain(onSite('gone', '/app/'));
  await page.reload();
  expect(await contentTypeOf(page)).toMatch(OURS);
});
