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

test('keeps keys in their order', async () => {
  const viewer = await open('{"b":1,"10":2,"2":3}');
  expect(await viewer.rows()).toEqual(['{', '"b": 1,', '"10": 2,', '"2": 3', '}']);
});

test('shows and marks both duplicates of a key', async () => {
  const viewer = await open('{"k":1,"j":0,"k":2}');
  const marked = ['"k": 1,duplicate key', '"j": 0,', '"k": 2duplicate key'];
  expect(await viewer.rows()).toEqual(['{', ...marked, '}']);
});

test('copies paths that lead back to nodes with awkward keys', async () => {
  const viewer = await open('{"__proto__":{"x":1},"":0,"a.b":1,"a/b~":2}');
  for (const [steps, javaScript, pointer] of [
    [2, 'json.__proto__.x', '/__proto__/x'],
    [2, 'json[""]', '/'],
    [1, 'json["a.b"]', '/a.b'],
    [1, 'json["a/b~"]', '/a~1b~0'],
  ] as const) {
    await viewer.press(...Array(steps).fill('ArrowDown'), 'p');
    await expect.poll(clipboard).toBe(javaScript);
    await viewer.press('Shift+P');
    await expect.poll(clipboard).toBe(pointer);
  }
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

test('leaves markup and other schemes as text', async () => {
  const texts = ['<img src=x onerror=alert(1)>', 'javascript:alert(1)', '//example.test/', '/next'];
  const viewer = await open(JSON.stringify(texts));
  expect((await viewer.rows())[1]).toBe('"<img src=x onerror=alert(1)>",');
  expect(await viewer.page.$('>>> img')).toBeNull();
  expect(await links(viewer)).toEqual([`${harness.server.origin}/next`]);
});

test('links to exactly the decoded address', async () => {
  const viewer = await open('"https:\\/\\/example.test/?a=1&copy=2"');
  expect(await links(viewer)).toEqual(['https://example.test/?a=1&copy=2']);
});

test('follows a link with Enter, and sends no referrer', async () => {
  const next = harness.server.serve('"arrived"');
  const viewer = await open(JSON.stringify(next.path));
  await viewer.press('Enter');
  await expect.poll(() => next.requests.length).toBe(1);
  expect(next.requests[0]!.headers.referer).toBeUndefined();
});

test.each(['42', '"x"', 'null', '[]'])('shows a lone %s', async (body) => {
  expect(await (await open(body)).rows()).toEqual([body]);
});

test('calls an empty body empty, without an alert', async () => {
  const viewer = new ViewerPage(await harness.open(harness.server.serve('').url));
  await expect.poll(viewer.status).toContain('The body is empty');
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
