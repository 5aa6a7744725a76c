import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const open = (body: string) => ViewerPage.open(harness, body);
const clipboard = () => harness.clipboard.read();
const links = ({ page }: ViewerPage) =>
  page.$$eval('>>> [role=tree] a', (all) => all.map((link) => link.getAttribute('href')));

test('shows and copies each number as spelled', async () => {
  const viewer = await open('{"id":712345678901234567890,"p":14.0,"e":6.0221E23,"z":-0}');
  const members = ['"id": 712345678901234567890,', '"p": 14.0,', '"e": 6.0221E23,', '"z": -0'];
  expect(await viewer.rows()).toEqual(['{', ...members, '}']);
  await viewer.click('Copy', 'Copy formatted document');
  await expect.poll(async () => (await clipboard()).trim()).toBe(`{\n  ${members.join('\n  ')}\n}`);
});

test('shows keys in their order, and marks both duplicates of one', async () => {
  const viewer = await open('{"k":1,"10":0,"2":0,"k":2}');
  const marked = ['"k": 1,duplicate key', '"10": 0,', '"2": 0,', '"k": 2duplicate key'];
  expect(await viewer.rows()).toEqual(['{', ...marked, '}']);
});

test('copies the path of a node under awkward keys, in both notations', async () => {
  const viewer = await open('{"__proto__":{"a/b~":2}}');
  await viewer.press('ArrowDown', 'ArrowDown', 'p');
  await expect.poll(clipboard).toBe('json.__proto__["a/b~"]');
  await viewer.press('Shift+P');
  await expect.poll(clipboard).toBe('/__proto__/a~1b~0');
});

test('shows strings readably, and copies them as spelled', async () => {
  const viewer = await open('["caf\\u00e9","two  spaces","\\ud800","a\u202eb\u200bc","\\/\\n\\""]');
  const drawn = await viewer.page.$$eval('>>> [role=treeitem]', (rows) =>
    rows.map((row) => (row as HTMLElement).innerText.trim()),
  );
  expect(drawn.slice(1, -1)).toEqual([
    '"café",',
    '"two  spaces",',
    '"\\ud800",',
    '"a\\u202eb\\u200bc",',
    '"/\\n\\""',
  ]);
  expect(await viewer.texts('.escape')).toEqual(['\\ud800', '\\u202e', '\\u200b']);
  await viewer.press('ArrowDown', 'Control+c');
  await expect.poll(async () => (await clipboard()).trim()).toBe('"caf\\u00e9"');
});

test('links to exactly the decoded address, and leaves markup and other schemes as text', async () => {
  const texts = ['<img src=x onerror=alert(1)>', 'javascript:alert(1)', '//example.test/', '/next'];
  const escaped = String.raw`"https:\/\/example.test/?a=1&copy=2"`;
  const viewer = await open(`[${texts.map((text) => JSON.stringify(text))},${escaped}]`);
  expect((await viewer.rows())[1]).toBe('"<img src=x onerror=alert(1)>",');
  expect(await viewer.page.$('>>> img')).toBeNull();
  expect(await links(viewer)).toEqual([
    `${harness.server.origin}/next`,
    'https://example.test/?a=1&copy=2',
  ]);
});

test('follows a link with Enter, and sends no referrer', async () => {
  const next = harness.server.serve('"arrived"');
  const viewer = await open(JSON.stringify(next.path));
  await viewer.press('Enter');
  await expect.poll(() => next.requests.length).toBe(1);
  expect(next.requests[0]!.headers.referer).toBeUndefined();
});

test('shows a lone scalar', async () => {
  expect(await (await open('null')).rows()).toEqual(['null']);
});

test('calls an empty body empty, without an alert', async () => {
  const viewer = new ViewerPage(await harness.open(harness.server.serve('').url));
  await expect.poll(viewer.status).toContain('200 OK. The response has no body.');
  expect(await viewer.alert()).toBe('');
});

test('reaches the last of 200,000 keys, and counts them', async () => {
  const viewer = await open(`{${Array.from({ length: 200_000 }, (_, n) => `"k${n}":${n}`)}}`);
  await viewer.press('End', 'ArrowUp');
  await expect.poll(viewer.active).toBe('"k199999": 199999');
  await viewer.press('ArrowLeft', 'ArrowLeft');
  await expect.poll(viewer.rows).toEqual(['{…}200,000 keys']);
});

test('cuts a 50 MB string and says how big it is', async () => {
  const viewer = await open(`["${'x'.repeat(50_000_000)}",1]`);
  const [, string, next] = await viewer.rows();
  expect(string).toMatch(/^"x{4000,4096}… 50 MB in all,$/);
  expect(next).toBe('1');
});

test('keeps the 5,000th level readable at 400 px', async () => {
  const viewer = await open(`${'['.repeat(5000)}"core"${']'.repeat(5000)}`);
  await viewer.page.setViewport({ width: 400, height: 700 });
  await viewer.dragScrollbar(0.5);
  await expect.poll(viewer.shown).toContain('"core"');
  const box = await (await viewer.page.$('>>> [aria-level="5001"] .string'))!.boundingBox();
  expect(box!.x + box!.width).toBeLessThan(300);
  expect(box!.height).toBeLessThanOrEqual(20);
});

test('counts the records of JSON Lines, and paths through them as an array', async () => {
  const viewer = await open('{"a":1}\n{"a":2}\n');
  expect(await viewer.status()).toContain('JSON Lines · 2 records');
  await viewer.press('End', 'ArrowUp', 'p');
  await expect.poll(clipboard).toBe('json[1].a');
});
