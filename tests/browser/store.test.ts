import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { storeFiles } from '../unit/support/store-files';
import { expectAccessible } from './support/accessibility';
import { Harness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const folder = mkdtempSync(join(tmpdir(), 'json-loupe-store-'));
const harness = new Harness();
const tabAt = async (path) => {
  const isIt = (target) => target.url().startsWith(harness.extensionUrl(path));
  return (await harness.browser.waitForTarget(isIt)).page();
};

beforeAll(async () => {
  for (const [name, bytes] of await storeFiles()) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  await harness.start({ extension: folder, keepWelcome: true, separateProcesses: true });
});

afterAll(() => harness.close().finally(() => rmSync(folder, { recursive: true, force: true })));

test('welcomes in the background, and shows a sample from there', async () => {
  const page = await tabAt('welcome.html');
  const welcome = new ViewerPage(page);
  expect(await page.evaluate('chrome.tabs.getCurrent()')).toMatchObject({ active: false });
  await page.bringToFront();
  await page.setViewport({ width: 400, height: 700 });
  await welcome.waitFor('li');
  expect(await welcome.texts('li h3')).toHaveLength(4);
  expect(await welcome.status()).toContain('file URLs is allowed');
  expect(await page.$eval('.page', (it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await expectAccessible(welcome);

  await welcome.click('Try it on a sample');
  const workbench = await WorkbenchPage.at(await tabAt('workbench.html'));
  await expect.poll(workbench.rows).toContain('"id": 9007199254740993,');
});

test('formats a response and runs jq on it, unpacked elsewhere', async () => {
  const { url } = harness.server.serve('{"ids":[9007199254740993,2]}', {
    headers: { 'content-security-policy': "default-src 'none'" },
  });
  const viewer = new ViewerPage(await harness.open(`${url}#jq=.ids[:1]`));
  await expect.poll(viewer.rows).toEqual(['[', '9007199254740993', ']']);
});
