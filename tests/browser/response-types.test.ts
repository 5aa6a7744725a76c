import { expect, test } from 'vitest';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';
import { expectFormatted, expectRole } from './support/takeover';
import { ViewerPage } from './support/viewer';

const harness = useHarness({ defaultViewport: null });
const headers = { 'cache-control': 'no-store' };
/** RFC 8949 and MessagePack for {"a":[0,13,10,13,255]}: NUL, CRLF, a lone CR and a high byte. */
const CBOR = Buffer.from('a1616185000d0a0d18ff', 'hex');
const MSGPACK = Buffer.from('81a16195000d0a0dccff', 'hex');
const NUMBERS = /\[\s*0,\s*13,\s*10,\s*13,\s*255\s*\]/;
const FOLLOW = 'button[title="Keep the last row in view"]';
const TEXT = '{"name":"café"}';
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (it) => it.codePointAt(0)).buffer);
const rowsOf = async (viewer) => (await viewer.texts('[role=treeitem]').catch(() => [])).join('');

test.each([
  ['application/cbor', CBOR],
  ['application/vnd.msgpack', MSGPACK],
])('shows every byte of an uncacheable %s answer to a POST', async (type, body) => {
  const route = harness.server.serve(body, { type, headers });
  const form = `<form method="post" action="${route.path}"><button>Send</button></form>`;
  const page = await harness.open(harness.server.serve(form, { type: 'text/html' }).url);
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await expect.poll(() => rowsOf(new ViewerPage(page))).toMatch(NUMBERS);
  expect(route.requests.map(({ method }) => method)).toEqual(['POST']);
});

test.each([
  ['Latin-1 JSON Lines', 'application/x-ndjson; charset=iso-8859-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16 with a mark', 'application/json', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without one', 'application/json', Buffer.from(TEXT, 'utf16le')],
  ['UTF-32 with a mark', 'application/json', utf32(`\ufeff${TEXT}`)],
  ['undeclared Latin-1', 'application/json', Buffer.from(TEXT, 'latin1')],
  ['a JSON sequence', 'application/json-seq', `\x1e${TEXT}\n\x1e1\n`],
  ['JSON5', 'application/json5', "{name:'café'}"],
  ['an XSSI prefix', 'application/json', `)]}'\n${TEXT}`],
])('reads %s with one request', async (_, type, body) => {
  const route = harness.server.serve(body, { type });
  await expectFormatted(await harness.open(route.url), '"café"');
  expect(route.requests).toHaveLength(1);
});

test('asks before requesting again what Chrome has changed and not kept', async () => {
  const route = harness.server.serve(Buffer.from(TEXT, 'utf16le'), { headers });
  const page = await harness.open(route.url);
  await expectRole(page, 'status', 'differs from the bytes');
  expect(route.requests).toHaveLength(1);
  harness.requests.allow(route.url);
  await new ViewerPage(page).click('Send the request again');
  await expectFormatted(page, '"café"');
});

test.each([
  ['text/event-stream', (json) => `: ping\ndata: ${json}\n\n`],
  ['application/json-seq', (json) => `\x1e${json}\n`],
  ['application/x-ndjson', (json) => `${json}\nnot json\n`],
  ['application/json', (json) => `{"token":"}"}${json}`],
  ['text/plain', (json) => `{"token":"}"}${json}`],
])('shows the records of a %s response that has not ended', async (type, frame) => {
  // Chrome would otherwise wait for a kilobyte of plain text, to guess its type from.
  const route = harness.server.stream({ type, headers: { 'x-content-type-options': 'nosniff' } });
  const page = await harness.beginOpening(route.url);
  await route.write(frame('{"first":1}'));
  await expectRole(page, 'status', 'while they arrive');
  await route.write(frame('{"id":9007199254740993}'));
  await expectFormatted(page, '9007199254740993');
  await route.end(frame('{"last":3}'));
  await expectFormatted(page, '"last"');
});

test('follows a live stream until the reader scrolls up', async () => {
  const route = harness.server.stream({ type: 'application/x-ndjson' });
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  const send = (name) => route.write(`${'{"n":1}\n'.repeat(200)}"${name}"\n`);
  const shown = async () => (await viewer.shown()).join();
  await send('first');
  await expectFormatted(viewer.page, '"n"');
  // Chrome answers no query by accessible name while a page is loading.
  await viewer.waitFor(FOLLOW);
  await viewer.page.$eval(`>>> ${FOLLOW}`, (button) => button.click());
  await expect.poll(shown).toContain('first');
  await send('second');
  await expect.poll(shown).toContain('second');
  await viewer.wheel(-400);
  await viewer.waitFor(`${FOLLOW}[aria-pressed=false]`);
  await send('third');
  await expectRole(viewer.page, 'status', '603');
  expect(await shown()).not.toContain('third');
});

test('lists and decodes other formats in the panel, and markup on request', async () => {
  const { server } = harness;
  const parts = `--b\r\nContent-Type: application/json\r\n\r\n${TEXT}\r\n--b--\r\n`;
  server.serve(CBOR, { path: '/cbor', type: 'application/cbor' });
  server.serve(parts, { path: '/parts', type: 'multipart/mixed; boundary=b' });
  server.serve('show({"padded":1});', { path: '/padded', type: 'text/javascript' });
  server.serve('<feed><entry/></feed>', { path: '/feed', type: 'application/atom+xml' });
  const page = await harness.open(server.serve('<p>Hello', { type: 'text/html' }).url);
  const panel = await (await DevToolsPanel.open(page)).show();
  await page.evaluate(
    async (bytes) => {
      const sent = { 'content-type': 'application/cbor' };
      const posted = await fetch('/cbor', {
        method: 'POST',
        headers: sent,
        body: new Uint8Array(bytes),
      });
      await posted.arrayBuffer();
      for (const path of ['/parts', '/padded', '/feed']) await (await fetch(path)).arrayBuffer();
    },
    [...CBOR],
  );
  const tree = async () => (await panel.tree()).join('');
  await expect.poll(panel.names).toEqual(['cbor', 'parts', 'padded']);
  await panel.frame.focus('button[title="Show XML and HTML"]');
  await panel.press('Enter');
  await expect.poll(panel.names).toContain('feed');
  await panel.select('parts');
  await expect.poll(tree).toContain('"café"');
  await panel.select('cbor');
  await expect.poll(tree).toMatch(NUMBERS);
  await panel.select('padded');
  await expect.poll(tree).toContain('"padded"');
  await panel.click('Payload');
  await panel.select('cbor');
  await expect.poll(tree).toMatch(NUMBERS);
});
