import axe from 'axe-core';
import { afterEach, expect, test } from 'vitest';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness({ defaultViewport: null, args: ['--window-size=1200,800'] });
afterEach(() => harness.clearStorage());
const BODY = '{"id":1,"name":"café","tags":[true,null],"link":"https://example.test/"}';
const HAR = JSON.stringify({
  log: {
    version: '1.2',
    entries: [
      {
        startedDateTime: '2025-01-01T00:00:00Z',
        time: 5,
        request: { method: 'GET', url: 'https://example.test/user', headers: [] },
        response: {
          status: 200,
          headers: [],
          content: { size: BODY.length, mimeType: 'application/json', text: BODY },
        },
      },
    ],
  },
});

/** Runs every default rule in both schemes. DevTools, not the system, sets the panel's scheme. */
async function expectAccessible(frame, label, setScheme = emulate) {
  await frame.evaluate(axe.source);
  for (const scheme of ['light', 'dark']) {
    await setScheme(scheme, frame);
    const violations = await frame.evaluate(`axe.run().then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html.slice(0, 120) + node.failureSummary)))`);
    expect.soft(violations, `${label}, ${scheme}`).toEqual([]);
  }
}

const emulate = (value, page) =>
  page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);

test('the overlay has no violation as a tree, as raw text or with an error', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  await expectAccessible(viewer.page, 'tree');
  await viewer.click('Raw');
  await viewer.waitFor('[data-line]');
  await expectAccessible(viewer.page, 'raw');
  await viewer.page.goto(harness.server.serve('{"a":1,,}').url);
  await viewer.waitFor('[role=alert]');
  await expectAccessible(viewer.page, 'error');
});

test('the popup and the options page have no violation', async () => {
  const page = await harness.open(harness.extensionUrl('popup.html'));
  await page.waitForSelector('main');
  await expectAccessible(page, 'popup');
  await page.goto(harness.extensionUrl('options.html'));
  await new ViewerPage(page).ready();
  await page.type('[name=site]', '*.example.test\n');
  await page.waitForSelector('li bdi');
  await expectAccessible(page, 'options');
});

test('the workbench has no violation when empty, editing or showing a HAR file', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await expectAccessible(workbench.page, 'empty');
  await workbench.typeAndSave(BODY);
  await workbench.ready();
  await expectAccessible(workbench.page, 'editing');
  await workbench.pick('saved.har', HAR);
  await workbench.page.locator('[role=option]').click();
  await workbench.ready();
  await expectAccessible(workbench.page, 'HAR');
});

test('the selection dialog has no violation', async () => {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Log</title><main>${BODY}</main>`;
  const viewer = new ViewerPage(
    await harness.open(harness.server.serve(html, { type: 'text/html' }).url),
  );
  await (
    await harness.serviceWorker()
  ).evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'format-page', frameId: 0 }, tab);
  });
  await viewer.ready();
  await expectAccessible(viewer.page, 'dialog');
});

test('the panel has no violation', async () => {
  const page = await harness.open(
    harness.server.serve('<title>App</title>', { type: 'text/html' }).url,
  );
  const panel = await DevToolsPanel.open(page);
  await panel.show();
  await page.evaluate(
    async (url) => void (await (await fetch(url)).text()),
    harness.server.serve(BODY, { path: '/user' }).url,
  );
  await expect.poll(panel.names).toEqual(['user']);
  // A frame that has only just appeared may not get the mouse's events yet.
  await panel.frame.$eval('[role=option]', (row) => row.click());
  await expect.poll(panel.tree).not.toEqual([]);
  const worker = await harness.serviceWorker();
  await expectAccessible(panel.frame, 'panel', async (scheme) => {
    await worker.evaluate((settings) => chrome.storage.local.set({ settings }), {
      version: 1,
      scheme,
    });
    await expect
      .poll(() => panel.frame.$eval('.theme', ({ style }) => style.colorScheme))
      .toBe(scheme);
  });
});
