import { expect, test } from 'vitest';
import { Engine } from './support/engine';
import { ownHarness, useHarness } from './support/harness';
import { expectFormatted, expectRole } from './support/takeover';
import { ViewerPage } from './support/viewer';

const harness = useHarness({ separateProcesses: true });
const engine = new Engine(harness);
const { server } = harness;
const ITEMS = Array.from({ length: 20_000 }, (_, index) => `{"n":${index}.0}`);
const BODY = `[${ITEMS.join(',')}]`;
const SMALL = '{"price":1.50}';
const ids = (targets) => targets.map(({ targetId }) => targetId);

/** Rows that were not on screen can only come from a live engine. */
async function expectReaches(viewer: ViewerPage, index: number) {
  await viewer.goTo(`$[${index}].n`);
  await expect.poll(viewer.active).toBe(`"n": ${index}.0`);
  expect(await viewer.alert()).toBe('');
}

async function expectSaves(viewer: ViewerPage, body: string, { downloads } = harness) {
  const { bytes } = await downloads.capture(() => viewer.press('Control+s'));
  expect(bytes.toString()).toBe(body);
}

async function closeEngine() {
  const before = ids(await engine.documents());
  await engine.close();
  const left = async () => ids(await engine.documents()).filter((id) => before.includes(id));
  await expect.poll(left).toEqual([]);
}

async function killWorkers() {
  const background = await harness.serviceWorker();
  let workers;
  // Nothing can tell that a worker has ended until the engine waits for its lock.
  async function areWatched() {
    workers = await engine.workers();
    const watched = await background.evaluate('navigator.locks.query()');
    return watched.pending.length >= workers.length;
  }
  await expect.poll(areWatched).toBe(true);
  expect(workers).not.toEqual([]);
  // A worker may be gone before it has answered.
  await Promise.allSettled(workers.map((worker) => engine.evaluate(worker, 'close()')));
  const left = async () => ids(await engine.workers()).filter((id) => ids(workers).includes(id));
  await expect.poll(left).toEqual([]);
}

test.each([
  ['the offscreen document is closed', closeEngine],
  ['the worker is killed', killWorkers],
  ['the service worker is stopped', async () => (await harness.serviceWorker()).close()],
])('keeps the document when %s, while indexing and while reading', async (_, fault) => {
  const route = server.stream();
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  await route.write(BODY.slice(0, 100_001));
  await expectFormatted(viewer.page, '"n": 0.0');
  await viewer.waitFor('.scroller:focus');
  await expectReaches(viewer, 5000);
  await fault();
  await route.end(BODY.slice(100_001));
  await viewer.ready();
  await expectReaches(viewer, 19_999);

  // Another response wakes the service worker, should it be stopped.
  await (await ViewerPage.open(harness, SMALL)).page.close();
  await viewer.page.bringToFront();
  await fault();
  await expectReaches(viewer, 12_345);
  await expectSaves(viewer, BODY);
  expect(route.requests).toHaveLength(1);
});

test('comes back whole from the page cache, time after time, and holds no worker there', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  const { page } = viewer;
  const elsewhere = server.serve('<p>elsewhere', { type: 'text/html' }).url;
  const refusals = [];
  const session = await page.createCDPSession();
  await session.send('Page.enable');
  session.on('Page.backForwardCacheNotUsed', ({ notRestoredExplanations }) =>
    refusals.push(...notRestoredExplanations.map(({ reason }) => reason)),
  );
  async function goAndReturn() {
    await page.evaluate('window.isSamePage = true');
    await page.goto(elsewhere);
    // Only the spare is left.
    await expect.poll(engine.workers).toHaveLength(1);
    await page.goBack();
    expect(await page.evaluate('window.isSamePage'), `Chrome's reasons: ${refusals}`).toBe(true);
  }
  // More often than the engine may fail.
  for (const index of [3000, 6000, 9000, 12_000]) {
    await expectReaches(viewer, index);
    await goAndReturn();
  }
  await expectReaches(viewer, 15_000);
  await viewer.click('Tools', 'Table');
  await expectRole(page, 'gridcell', '1.0');
  await goAndReturn();
  await viewer.dragScrollbar(1);
  await expectRole(page, 'gridcell', '19999.0');
  expect(await viewer.alert()).toBe('');
});

test('gives each of 30 tabs its own document on a cold engine, and frees their workers', async () => {
  await closeEngine();
  const routes = Array.from({ length: 30 }, () => server.stream());
  const pages = await Promise.all(routes.map(() => harness.newPage()));
  await Promise.all(
    routes.flatMap((route, tab) => [
      pages[tab].goto(route.url, { timeout: 0 }),
      route.end(`{"tab":${tab}}`),
    ]),
  );
  for (const [tab, page] of pages.entries()) {
    await page.bringToFront();
    const viewer = new ViewerPage(page);
    await viewer.ready();
    expect([await viewer.rows(), await viewer.alert()]).toEqual([['{', `"tab": ${tab}`, '}'], '']);
  }
  expect(await engine.documents()).toHaveLength(1);
  await harness.closePages();
  await expect.poll(engine.workers).toHaveLength(1);
});

test('scrolls one tab while a jq query runs away in another', async () => {
  const runaway = new ViewerPage(
    await harness.open(`${server.serve(SMALL).url}#jq=until(false;.)`),
  );
  await expect.poll(runaway.status).toContain('Working');
  const viewer = await ViewerPage.open(harness, BODY);
  await viewer.dragScrollbar(1);
  await expect.poll(viewer.shown).toContain('"n": 19999.0');
  await runaway.page.bringToFront();
  await runaway.click('Cancel');
  await expect.poll(runaway.status).toContain('Cancelled.');
});

test('formats under corrupt settings, says so, and does not overwrite them', async () => {
  const options = await harness.open(harness.extensionUrl('options.html'));
  const settings = { version: 1, disabledSites: 7, fontSize: 'large' };
  await options.evaluate((settings) => chrome.storage.local.set({ settings }), settings);
  await expectRole(options, 'alert', 'cannot be read');
  await expectReaches(await ViewerPage.open(harness, BODY), 9000);
  const change = { type: 'store-preferences', change: { lineNumbers: true } };
  await options.evaluate((message) => chrome.runtime.sendMessage(message), change);
  expect(await options.evaluate(() => chrome.storage.local.get('settings'))).toEqual({ settings });
  await options.evaluate(() => chrome.storage.local.clear());
});

test('closes an idle engine, and serves a tab that connects at that moment', async () => {
  await closeEngine();
  const first = await ViewerPage.open(harness, SMALL);
  const [idle] = await engine.documents();
  // The test runs the engine's long timers by hand, and stretches the moment of closing.
  await engine.evaluate(
    idle,
    `const [start, finishClosing] = [setTimeout, close.bind(window)];
    let due, closing = false, latePorts = 0;
    window.setTimeout = (run, ms) => (ms < 60_000 ? start(run, ms) : void (due = { run, ms }));
    window.close = () => (closing = true);
    chrome.runtime.onConnect.addListener(() => (latePorts += closing));`,
  );
  await first.page.close();
  await expect.poll(() => engine.evaluate(idle, 'due?.ms')).toBe(5 * 60_000);
  expect(await engine.evaluate(idle, 'due.run(), closing')).toBe(true);

  const late = new ViewerPage(await harness.open(server.serve(BODY).url));
  await expect.poll(() => engine.evaluate(idle, 'latePorts')).toBeGreaterThan(0);
  await engine.evaluate(idle, 'start(finishClosing)');
  await late.ready();
  await expectReaches(late, 9000);
  expect(ids(await engine.documents())).not.toContain(idle.targetId);
});

test('shows the raw text and what to do when the extension is reloaded under a tab', async () => {
  // This leaves the browser without the extension's service worker.
  const harness = await ownHarness({ separateProcesses: true });
  const engine = new Engine(harness);
  const viewer = await ViewerPage.open(harness, BODY);
  const options = await harness.open(harness.extensionUrl('options.html'));
  await options.evaluate(() => void setTimeout(() => chrome.runtime.reload()));
  await expect.poll(engine.documents).toEqual([]);
  await viewer.page.bringToFront();
  // At the latest, the tab finds out when it next needs the engine.
  await viewer.press('End');
  await expect.poll(viewer.alert).toContain('Reload the page');
  await expect.poll(async () => (await viewer.shown()).join('')).toContain(BODY.slice(0, 80));
  await expectSaves(viewer, BODY, harness);
});
