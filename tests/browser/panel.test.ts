import { encode } from '@msgpack/msgpack';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Page } from 'puppeteer-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const CHROMES_LOG = `(await import('./models/logs/logs.js')).NetworkLog.NetworkLog.instance().requests()`;

const harness = useHarness({ defaultViewport: null, args: ['--window-size=1200,800'] });
const { server } = harness;
let page: Page;
let panel: DevToolsPanel;
let listedAtFirst: string[];

function call(path: string, init: RequestInit = {}) {
  return page.evaluate(
    async (url, init) => void (await (await fetch(url, init)).text()),
    path,
    init,
  );
}

function post(path: string, body: string, headers = {}) {
  return call(path, {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json', ...headers },
  });
}

const directions = async () => (await panel.tree()).filter((row) => row.includes('direction'));

async function importHar(bytes: Buffer | string) {
  const folder = await mkdtemp(join(tmpdir(), 'json-loupe-har-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'saved.har'), bytes);
  await (await panel.frame.$('input[type=file]'))!.uploadFile(join(folder, 'saved.har'));
}

// DevTools is slow to open, so the tests share one and each starts from an empty list.
beforeAll(async () => {
  server.serve('<!doctype html><title>App</title>', { path: '/', type: 'text/html' });
  server.serve('{"id":9007199254740993,"price":1.0}', { path: '/user' });
  server.serve('[1,2]', { path: '/items' });
  server.serve('{"title":"Gone"}', {
    path: '/gone',
    status: 404,
    type: 'application/problem+json',
  });
  page = await harness.browser.newPage();
  await page.goto(server.origin);
  panel = await DevToolsPanel.open(page);
  await call('/user');
  await call('/items');
  await panel.show();
  await vi.waitUntil(async () => (await panel.names()).includes('items'), { timeout: 30_000 });
  listedAtFirst = await panel.names();
});

afterAll(() => page?.close());

beforeEach(async () => {
  await panel.click('Requests', 'Clear');
  await panel.fill('Filter', '');
  await panel.fill('Search bodies', '');
});

test('lists once each response that came before the panel was first shown', () => {
  expect(listedAtFirst).toEqual(['user', 'items']);
});

test('neither misses nor repeats the requests that are made while DevTools is opening', async () => {
  const busy = await harness.open(server.origin);
  await busy.evaluate(`globalThis.sending = (async () => {
    while (!globalThis.stopped) {
      await (await fetch('/items')).text();
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    await (await fetch('/user')).text();
  })(); undefined`);
  const opening = await DevToolsPanel.open(busy);
  await busy.evaluate('globalThis.stopped = true; sending');
  await opening.show();
  const json = `${CHROMES_LOG}.filter(({ mimeType }) => mimeType === 'application/json')`;
  await expect.poll(() => opening.run(`${json}.at(-1)?.name()`)).toBe('user');
  const count = await opening.run(`${json}.length`);
  const listed = async () => parseInt((await opening.texts('.summary'))[0]!.replace(',', ''));
  await expect.poll(listed).toBe(count);
  await busy.close();
  await page.bringToFront();
});

test('lists JSON from fetch and XHR under any label, and nothing else', async () => {
  server.serve('{"a":1}\n{"a":2}\n', { path: '/lines', type: 'application/x-ndjson' });
  server.serve('{"name":"café €"}', { path: '/text', type: 'text/plain' });
  server.serve('{"raw":"é"}', { path: '/bytes', type: 'application/octet-stream' });
  server.serve('[INFO] started', { path: '/log', type: 'text/plain' });
  for (const path of ['/log', '/', '/gone', '/lines', '/text', '/bytes']) await call(path);
  await page.evaluate(() => {
    const request = new XMLHttpRequest();
    request.open('PUT', '/user');
    request.send();
  });
  await expect.poll(panel.names).toEqual(['gone', 'lines', 'text', 'bytes', 'user']);
  expect((await panel.texts('[role=option]')).at(-1)).toMatch(/^PUT 200 user 35 bytes [\d.]+ m?s$/);
  await panel.select('user');
  await expect.poll(panel.tree).toEqual(['{', '"id": 9007199254740993,', '"price": 1.0', '}']);
  await panel.select('text');
  await expect.poll(panel.tree).toContain('"name": "café €"');
  await panel.select('bytes');
  await expect.poll(panel.tree).toContain('"raw": "é"');
});

test('filters with negation, sorts, and moves by keyboard', async () => {
  await call('/user');
  await post('/items', '{}');
  await call('/gone');
  await panel.fill('Filter', '-status:4xx');
  await expect.poll(panel.names).toEqual(['user', 'items']);
  await panel.fill('Filter', 'method:get -user');
  await expect.poll(panel.names).toEqual(['gone']);
  await panel.fill('Filter', '');
  await panel.click('Name');
  await expect.poll(panel.names).toEqual(['gone', 'items', 'user']);
  await panel.click('Name, ascending');
  await expect.poll(panel.names).toEqual(['user', 'items', 'gone']);
  await panel.select('user');
  await panel.press('End', 'ArrowUp');
  await expect.poll(panel.tree).toEqual(['[', '1,', '2', ']']);
  await panel.click('Name, descending');
});

test('searches every body, and lands on a match that is folded or far down', async () => {
  const filler = Array.from({ length: 3000 }, (_, index) => index).join();
  server.serve(`{"first":"needle","filler":[${filler}],"deep":{"last":"Needle"}}`, {
    path: '/long',
  });
  server.serve('{"other":"n\\u0065edle"}', { path: '/short' });
  for (const path of ['/long', '/user', '/short']) await call(path);
  const active = () => panel.texts('[role=treeitem][aria-selected=true]');
  await panel.fill('Search bodies', 'needle');
  await expect.poll(panel.status).toContain('3 matches');
  await expect.poll(panel.names).toEqual(['long', 'short']);
  await panel.press('Enter');
  await expect.poll(active).toEqual(['"first": "needle",']);
  await panel.frame.focus('[role=tree]');
  await panel.press('c');
  await expect.poll(async () => (await panel.tree()).length).toBeLessThan(6);
  await panel.click('Next match');
  await expect.poll(active).toEqual(['"last": "Needle"']);
  await panel.click('Next match');
  await expect.poll(active).toEqual(['"other": "needle"']);
  expect(await panel.status()).toContain('3 of 3');
});

test('stops a search at 5,000 matches, and carries on in responses that come after a clear', async () => {
  server.serve(`[${Array(6000).fill(1).join()}]`, { path: '/ones' });
  await call('/ones');
  await panel.fill('Search bodies', '1');
  await expect.poll(panel.status).toContain('5,000+ matches');
  await panel.click('Clear');
  await call('/items');
  await expect.poll(panel.status).toContain('1 match');
});

test('shows stored JSON, and keeps recording meanwhile', async () => {
  await page.evaluate(() => localStorage.setItem('cart', '{"total":1.50}'));
  await panel.click('Storage');
  await expect.poll(async () => (await panel.texts('[role=option]')).join()).toContain('cart');
  await call('/user');
  await expect.poll(() => panel.texts('[hidden] .summary')).toEqual(['1 request · 35 bytes']);
  await panel.click('Requests');
  await expect.poll(panel.names).toEqual(['user']);
});

test('names GraphQL operations, flags errors, and shows the payload and headers', async () => {
  server.serve('[{"data":{}},{"errors":[{"message":"No"}]}]', { path: '/graphql' });
  await post('/graphql?v=2', '[{"query":"query Me { me }"},{"query":"mutation Pay { pay }"}]', {
    'x-trace': '<b>7</b>',
  });
  await panel.select('Me, Pay');
  await expect.poll(() => panel.texts('.flag')).toEqual(['errors']);
  await panel.click('Payload');
  await expect.poll(panel.tree).toContain('"query": "query Me { me }"');
  await panel.click('Query');
  await expect.poll(panel.tree).toContain('"v": "2"');
  await panel.click('Headers');
  await expect.poll(() => panel.texts('dd')).toContain('<b>7</b>');
  await panel.click('Response');
});

test('opens the actions of a request by a right-click or by Shift+F10', async () => {
  await post('/user', '{"a":1}');
  await expect.poll(panel.names).toEqual(['user']);
  await panel.frame.click('[role=option]', { button: 'right' });
  await expect.poll(() => panel.texts('[role=menu]:popover-open [role=menuitem]')).not.toEqual([]);
  await panel.press('ArrowDown', 'Enter');
  await expect.poll(() => harness.clipboard.read()).toMatch(/^http:.*\/user$/);

  await panel.frame.focus('[role=listbox]');
  await panel.devtools.keyboard.down('Shift');
  await panel.press('F10');
  await panel.devtools.keyboard.up('Shift');
  await panel.click('Copy as cURL');
  await expect.poll(() => harness.clipboard.read()).toMatch(/^curl /);
});

test('copies a request as cURL and as fetch, and saves its body', async () => {
  await post('/user', '{"a":1}');
  await panel.select('user');
  await panel.click('Actions', 'Copy as cURL');
  await expect.poll(() => harness.clipboard.read()).toMatch(/^curl .*\/user.*\{"a":1\}/s);
  await panel.click('Actions', 'Copy as fetch');
  await expect.poll(() => harness.clipboard.read()).toMatch(/fetch\(.*\/user.*POST/s);
  const { name, bytes } = await harness.downloads.capture(() =>
    panel.click('Actions', 'Save body'),
  );
  expect([name, String(bytes)]).toEqual(['user.json', '{"id":9007199254740993,"price":1.0}']);
});

test('exports HAR without secrets unless asked, and imports it again', async () => {
  await post('/user', '{}', { authorization: 'Bearer hush' });
  await panel.select('user');
  await expect.poll(panel.tree).toContain('"price": 1.0');
  const save = (item: string) => harness.downloads.capture(() => panel.click('Export', item));
  expect(String((await save('HAR with cookies and authorization')).bytes)).toContain('hush');
  const { bytes } = await save('HAR');
  expect(String(bytes)).not.toContain('hush');
  await panel.click('Clear');
  await importHar(bytes);
  await panel.select('user');
  await expect.poll(panel.tree).toContain('"id": 9007199254740993,');
  await importHar('{"log":1}');
  await expect.poll(panel.alert).toContain('HAR');
  await panel.click('Back to this page');
});

test('draws only the rows on screen of 10,000 requests, and says when a body is missing', async () => {
  const entries = Array.from({ length: 10_000 }, (_, index) => ({
    request: { method: 'GET', url: `https://example.test/r${index}` },
    response: { status: 200, content: { mimeType: 'application/json', size: 2 } },
  }));
  await importHar(JSON.stringify({ log: { entries } }));
  await panel.select('r0');
  await panel.press('End');
  await expect.poll(panel.names).toContain('r9999');
  expect((await panel.names()).length).toBeLessThan(100);
  expect(await panel.status()).toContain('The file does not hold this body.');
  await panel.click('Back to this page');
});

test("shows a socket's messages as they come, by direction, in a search and through HAR", async () => {
  const route = server.socket('/talk');
  await page.evaluate((url) => {
    const socket = new WebSocket(url);
    socket.onopen = () => socket.send('{"ask":9007199254740993}');
  }, route.url);
  const socket = await route.connected;
  await panel.select('talk');
  await expect.poll(panel.tree).toContain('"ask": 9007199254740993');
  expect(route.received).toEqual(['{"ask":9007199254740993}']);
  socket.send(encode({ answer: 'needle' }));
  await expect.poll(panel.tree).toContain('"answer": "needle"');
  await panel.click('Sent');
  await expect.poll(directions).toEqual(['"direction": "sent",']);

  await panel.fill('Search bodies', 'needle');
  await expect.poll(panel.status).toContain('1 match');
  await panel.press('Enter');
  const active = () => panel.texts('[role=treeitem][aria-selected=true]');
  await expect.poll(active).toEqual(['"answer": "needle"']);

  socket.close();
  await expect.poll(() => panel.texts('.flag')).toEqual(['1']);
  const shown = await panel.tree();
  const { bytes } = await harness.downloads.capture(() => panel.click('Export', 'HAR'));
  await panel.click('Clear');
  await importHar(bytes);
  await panel.select('talk');
  await expect.poll(panel.tree).toEqual(shown);
  await panel.click('Back to this page');
});

test.each([
  ['EventSource', `{ const source = new EventSource(url); stop = () => source.close(); }`],
  [
    'fetch',
    `{ const abort = new AbortController(); stop = () => abort.abort();
       fetch(url, abort).then((response) => response.text()).catch(() => {}); }`,
  ],
])('shows the events of an open %s stream, and keeps them after an abort', async (name, script) => {
  const route = server.stream({ path: `/${name}`, type: 'text/event-stream' });
  await page.evaluate(`{ const url = '${route.path}'; ${script} }; undefined`);
  await expect.poll(panel.names).toEqual([name]);
  await route.write('data: {"n":1.0}\n\n');
  await panel.select(name);
  await expect.poll(panel.tree).toContain('"n": 1.0');
  await route.write('event: done\ndata: é\n\n');
  await expect.poll(panel.tree).toContain('"data": "é"');
  await page.evaluate('stop()');
  await expect.poll(() => panel.texts('.flag')).toEqual(['cancelled']);
  expect(await directions()).toHaveLength(2);
});

test('says what is known of a body that is unread, read as a Blob, cut off, changed or blocked', async () => {
  server.serve('{"e":1}', {
    path: '/unread',
    status: 500,
    headers: { 'cache-control': 'no-store' },
  });
  server.serve('\ufeff[1]', { path: '/marked' });
  const cut = server.stream({ path: '/cut', type: 'application/x-ndjson' });
  await page.evaluate(`(async () => {
    globalThis.unread = await fetch('/unread');
    await (await fetch('/user')).blob();
    await fetch('${server.origin.replace('127.0.0.1', 'localhost')}/items').catch(() => {});
    await (await fetch('/marked')).text();
    fetch('/cut').then((response) => response.text()).catch(() => {});
  })()`);
  await cut.write('{"a":1}\n');
  await panel.select('cut');
  await expect.poll(panel.status).toContain('8 bytes so far');
  await cut.cut();
  for (const [name, sentence] of Object.entries({
    cut: 'net::ERR_INCOMPLETE_CHUNKED_ENCODING. 8 bytes had arrived',
    unread: 'once the response has ended and the page has read it',
    user: 'when the page reads it as a Blob',
    items: 'CORS',
    marked: 'byte order mark',
  })) {
    await panel.select(name);
    await expect.poll(panel.status).toContain(sentence);
    expect(await panel.texts('.response button')).toContain('Edit and resend');
  }
});

test('records nothing while paused', async () => {
  await panel.click('Pause');
  await call('/user');
  // DevTools hears of a request a moment after the page does.
  const finished = `${CHROMES_LOG}.at(-1)`;
  await expect.poll(() => panel.run(`${finished}.finished && ${finished}.name()`)).toBe('user');
  await panel.click('Resume');
  await call('/items');
  await expect.poll(panel.names).toEqual(['items']);
});

test('clears on navigation, but not on pushState or with Preserve log', async () => {
  await call('/user');
  await page.evaluate(() => history.pushState(null, '', '/?moved'));
  await call('/items');
  await expect.poll(panel.names).toEqual(['user', 'items']);
  await page.goto(`${server.origin}/items?page`);
  await expect.poll(panel.names).toEqual(['items?page']);
  await panel.click('Preserve log');
  await page.goto(server.origin);
  await call('/gone');
  await expect.poll(panel.names).toEqual(['items?page', 'gone']);
  await panel.click('Preserve log');
  await page.reload();
  await expect.poll(panel.names).toEqual([]);
});

test("follows DevTools' theme", async () => {
  const scheme = () => panel.frame.$eval('.theme', (theme) => getComputedStyle(theme).colorScheme);
  for (const theme of ['dark', 'light']) {
    await panel.devtools.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
    await expect.poll(scheme).toBe(theme);
  }
});

test('compares one response with another', async () => {
  server.serve('{"price":1,"id":9007199254740992}', { path: '/other' });
  await call('/user');
  await call('/other');
  await panel.select('user');
  await panel.click('Actions', 'Compare with…');
  await expect.poll(panel.status).toContain('Select another response to compare with user.');
  await panel.select('other');
  await expect
    .poll(() => panel.texts('[aria-current=true] .content'))
    .toEqual(['"id": 9007199254740993', '"id": 9007199254740992']);
  expect(await panel.texts('.diff .summary')).toEqual(['1 changed']);
  await panel.click('Stop comparing');
  await expect.poll(panel.tree).toContain('"price": 1,');
});

test('opens a response in the workbench', async () => {
  await call('/user');
  await panel.select('user');
  await panel.click('Actions', 'Open in workbench');
  const target = await harness.browser.waitForTarget((each) => each.url().includes('/workbench'));
  const workbench = (await target.page())!;
  // The new tab hides DevTools, which then draws no frame for a click to wait on.
  onTestFinished(async () => {
    await workbench.close();
    await page.bringToFront();
    await panel.devtools.bringToFront();
  });
  await expect.poll(new ViewerPage(workbench).rows).toContain('"price": 1.0');
});

test('keeps following a socket when its direction is chosen', async () => {
  const route = server.socket('/followed');
  await page.evaluate((url) => void new WebSocket(url), route.url);
  const socket = await route.connected;
  for (let count = 0; count < 40; count++) socket.send(`{"n":${count}}`);
  await panel.select('followed');
  await panel.click('Follow');
  await expect.poll(panel.tree).toContain('"n": 39');
  await panel.click('Received');
  socket.send('{"n":40}');
  await expect.poll(panel.tree).toContain('"n": 40');
  await panel.click('All messages');
  socket.close();
  await expect.poll(() => panel.texts('.flag')).toEqual([]);
});

test('hands a request to the editor, which sends the same bytes and cookie on Send', async () => {
  const arrived: unknown[] = [];
  const route = server.handle(async (request, response) => {
    arrived.push([request.method, request.headers.cookie, [...(await buffer(request))]]);
    response.setHeader('content-type', 'application/json').end('[1]');
  }, '/upload');
  harness.requests.allow(route.url);
  await page.evaluate(async () => {
    document.cookie = 'jar=1; path=/upload';
    await (await fetch('/upload', { method: 'PUT', body: Uint8Array.of(0, 255, 128) })).text();
  });
  await panel.select('upload');
  await panel.click('Response', 'Actions', 'Edit and resend');
  const target = await harness.browser.waitForTarget((it) => it.url().endsWith('#requests'));
  const editor = new ViewerPage((await target.page())!);
  onTestFinished(() => editor.page.close());
  await editor.waitFor('[aria-label=URL]');
  expect(arrived).toHaveLength(1);
  await editor.click('Send');
  await editor.ready();
  const sent = ['PUT', 'jar=1', [0, 255, 128]];
  expect(arrived).toEqual([sent, sent]);
});
