import { expect, test } from 'vitest';
import { accessibilityFaults } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

// A name other than localhost makes the loopback server an insecure origin.
const harness = useHarness({ args: ['--host-resolver-rules=MAP plain.test 127.0.0.1'] });
const BODY = '{ "price":1.50,\n\t"tags":["é"] }';
const visit = async (body: string) =>
  new ViewerPage(await harness.open(harness.server.serve(body).url));

test.each([
  ['an ordinary page', '127.0.0.1', undefined],
  ['plain http', 'plain.test', undefined],
  ["default-src 'none'", '127.0.0.1', "default-src 'none'"],
  ['sandbox', '127.0.0.1', 'sandbox'],
  ['a sandbox that keeps its origin', 'plain.test', 'sandbox allow-same-origin'],
])('copies and saves the body under %s', async (name, host, policy) => {
  const path = `/${name.replace(/\W/g, '')}/order.json`;
  const route = harness.server.serve(BODY, {
    path,
    headers: { 'content-security-policy': policy },
  });
  const viewer = new ViewerPage(await harness.open(route.url.replace('127.0.0.1', host)));
  await viewer.ready();
  await harness.clipboard.write('');
  await viewer.click('Copy', 'Copy raw text');
  await expect.poll(() => harness.clipboard.read()).toBe(BODY);
  const saved = await harness.downloads.capture(() => viewer.press('Control+s'));
  expect([saved.name, saved.bytes.toString()]).toEqual(['order.json', BODY]);
  expect(route.requests).toHaveLength(1);
});

test('saves the document formatted', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  const { bytes } = await harness.downloads.capture(() => viewer.click('Save', 'Save formatted'));
  expect(bytes.toString().trim()).toBe('{\n  "price": 1.50,\n  "tags": [\n    "é"\n  ]\n}');
});

test('shows the source lines in the raw view, and returns to the same row of the tree', async () => {
  const lines = ['[', ...Array.from({ length: 20_000 }, (_, n) => `\t${n} ,`), '"end"]'];
  const viewer = await ViewerPage.open(harness, lines.join('\n'));
  await viewer.press('End');
  await expect.poll(viewer.active).toBe(']');
  await viewer.click('Raw');
  await expect.poll(async () => (await viewer.shown()).slice(0, 3)).toEqual(lines.slice(0, 3));
  await viewer.press('End');
  await expect.poll(viewer.shown).toContain('"end"]');
  await viewer.click('Tree');
  await expect.poll(viewer.shown).toContain('"end"');
});

test('names the cause and place of an error, marks it, and keeps the tree before it', async () => {
  const viewer = await visit(`[\n${'1,\n'.repeat(9000)}{"é" 2}\n]`);
  await expect.poll(viewer.alert).toMatch(/line 9,002, column 6\.\s+Expected a colon/);
  await viewer.click('Show the place');
  await expect.poll(viewer.shown).toContain('{"é" 2}');
  expect(await viewer.texts('mark')).toEqual(['2']);
  await viewer.click('Tree');
  await expect.poll(viewer.rows).toContain('1,');
});

test('brings the mark on screen in the middle of one long line, at 400 px', async () => {
  const viewer = new ViewerPage(await harness.newPage());
  await viewer.page.setViewport({ width: 400, height: 400 });
  const body = `[${'1,'.repeat(20_400)}?${',1'.repeat(9000)}]`;
  const headers = { 'content-security-policy': 'sandbox' };
  await viewer.page.goto(harness.server.serve(body, { headers }).url);
  await viewer.waitFor('mark');
  const mark = (await viewer.page.$('>>> mark'))!;
  const isUncovered = () =>
    mark.evaluate((element) => {
      const { x, y } = element.getBoundingClientRect();
      return (element.getRootNode() as ShadowRoot).elementFromPoint(x + 3, y + 8) === element;
    });
  await expect.poll(isUncovered).toBe(true);
  expect(await viewer.texts('mark')).toEqual(['?']);
});

test('goes straight to the marked text when there is no tree', async () => {
  const viewer = await visit('@oops');
  await expect.poll(() => viewer.texts('mark')).toEqual(['@']);
  expect(await viewer.alert()).toContain('line 1, column 1');
});

test('leaves a reader in the tree when the body turns out to be cut short', async () => {
  const route = harness.server.stream();
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  await route.write(`[${'1,'.repeat(3000)}`);
  await viewer.waitFor('[role=tree]:focus [role=treeitem]');
  await viewer.press('ArrowDown');
  await route.end();
  await expect.poll(viewer.alert).toContain('The text ends before the document does');
  expect(await viewer.active()).toBe('1,');
});

test('refuses the 10,001st level, and says what to do instead', async () => {
  const body = '['.repeat(10_001) + ']'.repeat(10_001);
  const viewer = await visit(body);
  await expect.poll(viewer.alert).toMatch(/column 10,001.*10,000 levels.*raw text, or save it/s);
  const { bytes } = await harness.downloads.capture(() => viewer.click('Save as received'));
  expect(bytes.toString()).toBe(body);
});

test.each(['light', 'dark'])('follows a %s system, with readable contrast', async (value) => {
  const viewer = await ViewerPage.open(harness, '{"k":"a\u200b","k":[1,true,null,"/link"]}');
  await viewer.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  const background = await viewer.page.$eval(
    '>>> .theme',
    (theme) => getComputedStyle(theme).backgroundColor,
  );
  expect(Number(/\d+/.exec(background)) > 128).toBe(value === 'light');
  expect(await accessibilityFaults(viewer)).toEqual([]);
});

test('shows the raw text and the cause when the engine keeps dying', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  const worker = await harness.serviceWorker();
  const alertAfterClosingEngine = async () => {
    await worker.evaluate('chrome.offscreen.closeDocument().catch(() => {})');
    return viewer.alert();
  };
  await expect.poll(alertAfterClosingEngine, { interval: 300 }).toContain('stopped working');
  await expect.poll(async () => (await viewer.shown()).join('\n')).toBe(BODY);
  const { bytes } = await harness.downloads.capture(() => viewer.click('Save as received'));
  expect(bytes.toString()).toBe(BODY);
});
