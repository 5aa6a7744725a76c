import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';
import { useHarness } from './support/harness';
import {
  contentTypeOf,
  expectFormatted,
  expectRaw,
  expectRole,
  textOfRole,
} from './support/takeover';

const harness = useHarness();
const { server } = harness;
const BODY = '{"name":"café 日本語 😀"}';
const VALUE = 'café 日本語 😀';
const NO_STORE = { 'cache-control': 'no-store' };
const html = (markup) => server.serve(`<!doctype html>${markup}`, { type: 'text/html' });

async function expectIndexed(page) {
  await expect.poll(() => page.$('>>> [role=tree]:not([aria-busy=true])')).not.toBeNull();
}

async function save(page) {
  await page.keyboard.down('Control');
  const download = await harness.downloads.capture(() => page.keyboard.press('s'));
  await page.keyboard.up('Control');
  return download.bytes;
}

/** Opens a page and lists the extension's scripts that ran in it. */
async function openListingScripts(url) {
  const page = await harness.open(url);
  const session = await page.createCDPSession();
  const scripts = [];
  session.on('Debugger.scriptParsed', (script) => scripts.push(script.url));
  await page.waitForNetworkIdle({ idleTime: 200 });
  await session.send('Debugger.enable');
  return { page, scripts: scripts.filter((each) => each.startsWith('chrome-extension:')) };
}

describe('formats', () => {
  test.each([200, 404, 500])('a response with status %i, with one request', async (status) => {
    const route = server.serve(BODY, { status, headers: NO_STORE });
    await expectFormatted(await harness.open(route.url), VALUE);
    expect(route.requests).toHaveLength(1);
  });

  test('the result of a form POST, with one request', async () => {
    const route = server.serve(BODY);
    const page = await harness.open(html(`<form method=post action=${route.path}><button>`).url);
    await page.click('button');
    await expectFormatted(page, VALUE);
    expect(route.requests.map(({ method }) => method)).toEqual(['POST']);
  });

  test.each([
    "default-src 'none'",
    'sandbox',
    "trusted-types app; require-trusted-types-for 'script'",
  ])('and styles a page under CSP %s', async (policy) => {
    const headers = { 'content-security-policy': policy };
    const page = await harness.open(server.serve(BODY, { headers }).url);
    await expectFormatted(page, VALUE);
    const font = await page.$eval('>>> [role=treeitem]', (row) => getComputedStyle(row).fontFamily);
    expect(font).toContain('monospace');
  });

  test.each([
    'application/vnd.x.v2+json',
    'application/problem+json',
    'text/json',
    'APPLICATION/JSON;charset=UTF-8',
    'application/json; version=2; charset="utf-8"',
    'application/x-ndjson',
    'application/x-amz-json-1.1',
  ])('%s as it streams', async (type) => {
    const page = await harness.open(server.serve(BODY, { type }).url);
    await expectFormatted(page, VALUE);
    expect(await contentTypeOf(page)).toBe('text/x-json-loupe');
  });

  test.each(['text/plain', 'text/plain; charset=utf-8'])('%s, accents intact', async (type) => {
    const page = await harness.open(server.serve(BODY, { type, headers: NO_STORE }).url);
    await expectFormatted(page, VALUE);
  });

  test('JSON Lines sent as text/plain', async () => {
    const route = server.serve('{"a":1}\n{"second":2}\n', { type: 'text/plain' });
    await expectFormatted(await harness.open(route.url), 'second');
  });

  test.each(['application/json', 'text/plain'])('%s in its declared charset', async (type) => {
    const route = server.serve(Buffer.from('["Ã©"]', 'latin1'), { type: `${type};charset=latin1` });
    const page = await harness.open(route.url);
    await expectFormatted(page, 'Ã©');
    await expectRole(page, 'status', 'Converted from windows-1252');
  });

  test('a local file', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'json-loupe-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, 'a.json'), BODY);
    await expectFormatted(await harness.open(pathToFileURL(join(folder, 'a.json')).href), VALUE);
  });

  test("a response made by the site's service worker", async () => {
    const script = `onfetch = (event) => event.respondWith(Response.json(${BODY}))`;
    server.serve(script, { path: '/scope/worker.js', type: 'text/javascript' });
    const page = await harness.open(server.serve('', { path: '/scope/', type: 'text/html' }).url);
    await page.evaluate(async () => {
      await navigator.serviceWorker.register('worker.js');
      await navigator.serviceWorker.ready;
    });
    await page.goto(`${server.origin}/scope/made`);
    await expectFormatted(page, VALUE);
  });

  test('an empty body as such', async () => {
    const page = await harness.open(server.serve('').url);
    await expect.poll(() => page.$('json-loupe >>> ::-p-text(has no body)')).not.toBeNull();
  });
});

describe('leaves alone', () => {
  test('an ordinary page, where only a script under 3 KB runs', async () => {
    const { page, scripts } = await openListingScripts(html('<pre>{"a":1}</pre>').url);
    expect(await page.evaluate(() => document.documentElement.innerHTML)).toBe(
      '<head></head><body><pre>{"a":1}</pre></body>',
    );
    expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
    expect(scripts).toEqual([harness.extensionUrl('detect.js')]);
    expect((await stat(join(BUILT_EXTENSION, 'detect.js'))).size).toBeLessThan(3000);
  });

  test.each([
    ['text/plain', '[INFO] started'],
    ['text/plain', '{{ name }}'],
    ['text/javascript', '{"a":1}'],
  ])('%s that reads %s', async (type, text) => {
    const { page, scripts } = await openListingScripts(server.serve(text, { type }).url);
    await expectRaw(page, text);
    expect(scripts).toEqual([harness.extensionUrl('detect.js')]);
  });

  test('text made of JSON tokens that is not JSON', async () => {
    const page = await harness.open(server.serve('[1 2 3]', { type: 'text/plain' }).url);
    await expectRaw(page, '[1 2 3]');
    expect(await textOfRole(page, 'alert')).toBe('');
  });

  test('an attachment', async () => {
    const route = server.serve(BODY, { headers: { 'content-disposition': 'attachment' } });
    const download = await harness.downloads.capture(() => harness.beginOpening(route.url));
    expect(download).toEqual({ name: `${route.path.slice(1)}.json`, bytes: Buffer.from(BODY) });
  });

  test('a hidden iframe, fetch and XHR', async () => {
    const { path } = server.serve(BODY);
    const page = await harness.open(html(`<iframe hidden src=${path}></iframe>`).url);
    const seen = await page.evaluate(async (address) => {
      const fetched = await fetch(address);
      const request = new XMLHttpRequest();
      request.open('GET', address, false);
      request.send();
      return [
        [frames[0].document.contentType, frames[0].document.body.textContent],
        [fetched.headers.get('content-type'), await fetched.text()],
        [request.getResponseHeader('content-type'), request.responseText],
      ];
    }, path);
    expect(seen).toEqual(Array(3).fill(['application/json', BODY]));
  });
});

describe('while the body arrives', () => {
  async function openStream(options?) {
    const route = server.stream(options);
    const page = await harness.beginOpening(route.url);
    await route.write('["first",\n');
    await expectFormatted(page, 'first');
    return { route, page };
  }

  test('shows rows as they come, and nothing amiss at the end', async () => {
    const { route, page } = await openStream();
    await route.write('"second",');
    await expectFormatted(page, 'second');
    await route.end('"third"]');
    await expectFormatted(page, 'third');
    await expectIndexed(page);
    expect(await textOfRole(page, 'status')).not.toMatch(/truncated|differs/);
  });

  test('names truncation when the connection drops', async () => {
    const { route, page } = await openStream();
    await route.cut();
    await expectRole(page, 'status', 'truncated: loading stopped after 10 bytes');
  });

  test('names truncation when the connection drops before the viewer is up', async () => {
    const route = server.handle((_, response) => {
      response.writeHead(200, { 'content-type': 'application/json' });
      response.write('["first",', () => response.socket.end());
    });
    await expectRole(await harness.beginOpening(route.url), 'status', 'truncated');
  });

  test('names truncation when the user stops an endless stream', async () => {
    const { page } = await openStream();
    await page.evaluate(() => window.stop());
    await expectRole(page, 'status', 'truncated');
  });

  test('ignores nodes that another extension adds', async () => {
    const { route, page } = await openStream();
    await page.evaluate(() => {
      document.body.prepend(Object.assign(document.createElement('pre'), { textContent: 'x' }));
      document.documentElement.append(document.createElement('div'));
    });
    await route.end('"last"]');
    await expectFormatted(page, 'last');
    expect(String(await save(page))).toBe('["first",\n"last"]');
  });

  test('refuses at once a response that announces over 2 GiB, and stops it', async () => {
    const route = server.stream({ headers: { 'content-length': 2 ** 31 + 1 } });
    const page = await harness.beginOpening(route.url);
    await route.write('[1,');
    await expectRole(page, 'alert', 'larger than 2.1 GB');
    await expect.poll(() => route.requests[0].socket.destroyed).toBe(true);
  });
});

describe('saves the bytes that were sent', () => {
  const large = JSON.stringify(Array(200_000).fill(VALUE));

  test.each([
    ['CRLF, not cached', '[\r\n"x"\r\n]', NO_STORE],
    ['a byte order mark, not cached', '\ufeff["x"]', NO_STORE],
    ['mixed line endings, cached', '[\r\n"x"\n]', {}],
    ['invalid UTF-8, cached', Buffer.from('["x","\xe9"]', 'latin1'), {}],
  ])('with %s', async (_, body, headers) => {
    const route = server.serve(body, { headers });
    const page = await harness.open(route.url);
    await expectRole(page, 'status', `${Buffer.byteLength(body)} bytes`);
    expect(await save(page)).toEqual(Buffer.from(body));
    expect(route.requests).toHaveLength(1);
  });

  test('when they come compressed and in many chunks', async () => {
    const headers = { 'content-encoding': 'gzip' };
    const page = await harness.open(server.serve(gzipSync(large), { headers }).url);
    await expectIndexed(page);
    expect((await save(page)).equals(Buffer.from(large))).toBe(true);
  });

  test('or says that it cannot', async () => {
    const route = server.serve('[\r\n1\n]', { headers: NO_STORE });
    await expectRole(await harness.open(route.url), 'status', 'differs from the bytes');
    expect(route.requests).toHaveLength(1);
  });
});

test.each(['overlay.js', 'overlay/parts'])(
  'shows the text and the cause without %s',
  async (file) => {
    const page = await harness.newPage();
    const session = await page.createCDPSession();
    session.on('Fetch.requestPaused', ({ requestId }) => {
      void session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
    });
    await session.send('Fetch.enable', { patterns: [{ urlPattern: `*/${file}*` }] });
    await page.goto(server.serve(BODY).url);
    await expectRole(page, 'alert', 'Failed to fetch');
    await expectRaw(page, BODY);
  },
);
