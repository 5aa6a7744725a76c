import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { BUILT_EXTENSION, launchBrowser } from '@/lib/cli/launch-browser';
import { useHarness } from './support/harness';

const harness = useHarness();
const html = { type: 'text/html' };

test('the build installs, and its service worker runs', async () => {
  const worker = await harness.serviceWorker();
  expect(await worker.evaluate('chrome.runtime.getManifest().name')).toBe('JSON Loupe');
});

test('each browser loads a copy of the build, which goes when it closes', async () => {
  const { browser, extensionFolder } = await launchBrowser();
  onTestFinished(() => (browser.connected ? browser.close() : undefined));
  expect([BUILT_EXTENSION, harness.extensionFolder]).not.toContain(extensionFolder);
  expect(existsSync(extensionFolder)).toBe(true);
  await browser.close();
  expect(existsSync(extensionFolder)).toBe(false);
});

test('a launch leaves no first-run tab open', async () => {
  expect((await harness.browser.pages()).map((page) => page.url())).toEqual(['about:blank']);
});

test('the clipboard holds what a page copied, and reading it leaves the focus alone', async () => {
  const page = await harness.open(harness.server.serve('<input value="copied">', html).url);
  await page.click('input', { count: 3 });
  await page.evaluate(() => document.execCommand('copy'));
  await expect.poll(() => harness.clipboard.read()).toBe('copied');
  expect(await page.evaluate(() => document.hasFocus() && !document.hidden)).toBe(true);
});

test('a download is captured with its name and bytes', async () => {
  const link = '<a download="a.txt" href="data:,saved">save</a>';
  const page = await harness.open(harness.server.serve(link, html).url);
  const { name, bytes } = await harness.downloads.capture(() => page.click('a'));
  expect([name, bytes.toString()]).toEqual(['a.txt', 'saved']);
});

test('a streamed body arrives piece by piece, and can be cut', async () => {
  const route = harness.server.stream(html);
  const page = await harness.beginOpening(route.url);
  await route.write('<!doctype html><meta charset="utf-8"><p>first</p>');
  await page.waitForSelector('p');
  expect(await page.evaluate(() => document.readyState)).toBe('loading');
  const failures: (string | undefined)[] = [];
  page.on('requestfailed', (request) => failures.push(request.failure()?.errorText));
  await route.cut();
  await expect.poll(() => failures).toContain('net::ERR_INCOMPLETE_CHUNKED_ENCODING');
  expect(route.requests).toHaveLength(1);
});
