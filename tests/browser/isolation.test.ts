import { expect, test } from 'vitest';
import { Engine } from './support/engine';
import { Harness, ownHarness, useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness({ separateProcesses: true });
const engine = new Engine(harness);
const { server } = harness;

test("gives a page no way to the engine, the extension's pages or another tab's document", async () => {
  await ViewerPage.open(harness, '{"secret":1}');
  const { page } = await ViewerPage.open(harness, '{"own":2}');
  await expect.poll(() => page.evaluate('window.json')).toEqual({ own: 2 });
  expect(await page.evaluate('typeof window.chrome?.runtime')).toBe('undefined');

  const ordinary = await harness.open(server.serve('<p>page', { type: 'text/html' }).url);
  expect(await ordinary.evaluate('[typeof json, typeof window.chrome?.runtime]')).toEqual([
    'undefined',
    'undefined',
  ]);
  const [{ url: worker }] = await engine.workers();
  const closed = ['offscreen.html', 'workbench.html', 'options.html', 'panel.html', 'indexer.wasm'];
  const overlay = harness.extensionUrl('overlay.js');
  const readable = (url) => ordinary.evaluate(`fetch('${url}').then(() => true, () => false)`);
  expect(await readable(overlay)).toBe(true);
  for (const url of [worker, ...closed.map((path) => harness.extensionUrl(path))]) {
    expect(await readable(url), url).toBe(false);
  }
  // The overlay's code is public, and of no use without a content script's powers.
  const importing = `import('${overlay}').then((it) => it.takeOverPage({ route: 'streamed', cover() {} })).then(() => 'started', (error) => error.message)`;
  expect(await ordinary.evaluate(importing)).toMatch(/sendMessage|getMessage|chrome/);
});

test('lets a viewer store its preferences, and no other setting', async () => {
  const page = await harness.open(harness.extensionUrl('options.html'));
  const { settings } = await page.evaluate(async () => {
    const change = { minimap: false, enabled: false, autosave: false, customCss: '*{}' };
    await chrome.runtime.sendMessage({ type: 'store-preferences', change });
    return chrome.storage.local.get('settings');
  });
  expect(settings).toMatchObject({ minimap: false, enabled: true, autosave: true, customCss: '' });
});

test('catches a stray request from the extension or from a formatted page', async () => {
  const watched = await new Harness().start();
  const [fromWorker, fromPage, asked] = [1, 2, 3].map(() => watched.server.serve('1').url);
  let verdict: string | undefined;
  try {
    const request = (url) => `fetch('${url}').then((response) => response.text())`;
    const { page } = await ViewerPage.open(watched, '[]');
    const worker = await watched.serviceWorker();
    watched.requests.allow(asked);
    await worker.evaluate(request(asked));
    await worker.evaluate(request(fromWorker));
    await page.evaluate(request(fromPage));
  } finally {
    await watched.close().catch((error) => (verdict = error.message));
  }
  expect(verdict?.split('\n').slice(1)).toEqual([
    `${fromWorker} from chrome-extension://${watched.extensionId}`,
    `${fromPage} from ${watched.server.origin}`,
  ]);
});

test('gives incognito an engine of its own, which ends with its last window', async () => {
  // This installs the extension anew.
  const harness = await ownHarness({ separateProcesses: true });
  const engine = new Engine(harness);
  const session = await harness.browser.target().createCDPSession();
  await session.send('Extensions.loadUnpacked', {
    path: harness.extensionFolder,
    enableInIncognito: true,
  });
  await ViewerPage.open(harness, '["regular"]');
  const [regular] = await engine.documents();

  const { url } = harness.server.serve('["private"]');
  const options = await harness.open(harness.extensionUrl('options.html'));
  const before = await options.evaluate(() => chrome.storage.local.get());
  await options.evaluate((url) => chrome.windows.create({ url, incognito: true }), url);
  const tab = await harness.browser.waitForTarget((target) => target.url() === url);
  const viewer = new ViewerPage(await tab.asPage());
  await viewer.ready();
  expect(await viewer.rows()).toEqual(['[', '"private"', ']']);
  const profiles = (await engine.documents()).map(({ browserContextId }) => browserContextId);
  expect(new Set(profiles).size).toBe(2);
  const seen = await options.evaluate(() => chrome.tabs.query({}));
  expect(seen.map((each) => each.url)).not.toContain(url);

  await viewer.page.close();
  await expect.poll(engine.documents).toMatchObject([{ targetId: regular.targetId }]);
  expect(await options.evaluate(() => chrome.storage.local.get())).toEqual(before);
});
