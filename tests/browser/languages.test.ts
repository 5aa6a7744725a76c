import { afterEach, expect, test } from 'vitest';
import { readCatalog } from '@/scripts/locale-files';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const [arabic, german, japanese] = ['ar', 'de', 'ja'].map(readCatalog);
// Chrome takes its language from the environment on Linux, and from the flag on Windows.
const harness = useHarness({ args: ['--lang=de'], env: { ...process.env, LANGUAGE: 'de' } });
afterEach(() => harness.clearStorage());
const SANDBOX = { headers: { 'content-security-policy': "default-src 'none'; sandbox" } };
const BODY = `{"n":1234.5,"list":[${Array(1500).fill(0)}]}`;

async function choose(language) {
  const options = new ViewerPage(await harness.open(harness.extensionUrl('options.html')));
  await options.ready();
  await Promise.all([
    options.page.waitForNavigation(),
    options.page.select('[name=language]', language),
  ]);
  await options.ready();
  return options;
}

// On macOS only the system sets it.
test.skipIf(process.platform === 'darwin')(
  "follows the browser's language, in the manifest too, and leaves the data alone",
  async () => {
    const worker = await harness.serviceWorker();
    expect(await worker.evaluate('chrome.runtime.getManifest().description')).toBe(
      german['browser.description'],
    );
    const viewer = await ViewerPage.open(harness, BODY, SANDBOX);
    await viewer.click(german['viewer.tree']);
    await viewer.press('ArrowDown', 'ArrowDown', 'Enter');
    await expect.poll(() => viewer.texts('.count')).toEqual(['1.500 Elemente']);
    expect(await viewer.rows()).toContain('"n": 1234.5,');
  },
);

test('takes the language chosen in the options for menus and errors, and loads no other', async () => {
  const worker = await harness.serviceWorker();
  await worker.evaluate(() => {
    const { create } = chrome.contextMenus;
    globalThis.titles = [];
    chrome.contextMenus.create = (item) => (globalThis.titles.push(item.title), create(item));
  });
  const options = await choose('ja');
  expect(await options.texts('h1')).toEqual([japanese['options.title']]);
  await expect
    .poll(() => worker.evaluate('titles'))
    .toContain(japanese['selection.menu.selection']);

  const fetched = [];
  options.page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await options.page.reload();
  await options.ready();
  expect(fetched.filter((path) => path.startsWith('/messages/'))).toEqual(['/messages/ja.json']);

  const broken = new ViewerPage(await harness.open(harness.server.serve('[1 2]').url));
  await expect.poll(broken.alert).toContain(japanese['finding.missing-comma']);
});

test('mirrors the shell in Arabic, and keeps the JSON left to right', async () => {
  await choose('ar');
  const viewer = await ViewerPage.open(harness, BODY);
  const leftOf = async (selector) => (await (await viewer.page.$(selector)).boundingBox()).x;
  expect(await leftOf(`aria/${arabic['viewer.tree']}`)).toBeGreaterThan(900);
  expect(await leftOf('>>> [role=treeitem] .key')).toBeLessThan(100);
  expect(await leftOf('>>> [role=treeitem] .number')).toBeGreaterThan(
    await leftOf('>>> [role=treeitem] .key'),
  );
  await expectAccessible(viewer, '.viewer');
});
