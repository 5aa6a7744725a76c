import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { BUILT_EXTENSION, launchBrowser } from '@/lib/cli/launch-browser';
import { useHarness } from './support/harness';
import { extensionWithQuota } from './support/quota';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
afterEach(() => WorkbenchPage.wipe(harness));

async function reopen(workbench, excerpt) {
  await workbench.click('Drafts');
  await workbench.page.locator(`li ::-p-text(${excerpt})`).click();
  await expect.poll(workbench.text).toContain(excerpt);
}

/** A browser of the test's own, on a profile that the test has chosen. */
async function launchOn(userDataDir, extension = BUILT_EXTENSION) {
  const { browser, extensionId } = await launchBrowser({ userDataDir, extension });
  onTestFinished(() => (browser.connected ? browser.close() : undefined));
  return { browser, url: `chrome-extension://${extensionId}/workbench.html` };
}

async function newProfile() {
  const profile = await mkdtemp(join(tmpdir(), 'json-loupe-profile-'));
  onTestFinished(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }));
  return profile;
}

async function openIn(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  return WorkbenchPage.at(page);
}

test('brings a draft back after the browser is killed', async () => {
  const profile = await newProfile();
  const first = await launchOn(profile);
  await (await openIn(first.browser, first.url)).typeAndSave('{"kept":1.0}');
  const child = first.browser.process();
  const exit = once(child, 'exit');
  // Puppeteer starts the browser as the leader of its own process group.
  process.kill(-child.pid, 'SIGKILL');
  await exit;
  const second = await launchOn(profile);
  expect(await (await openIn(second.browser, second.url)).text()).toBe('{"kept":1.0}');
});

test('gives each of two tabs its own draft back after a reload', async () => {
  const first = await WorkbenchPage.launch(harness);
  await first.typeAndSave('111');
  const second = await WorkbenchPage.launch(harness);
  await second.typeAndSave('222');
  await first.reload();
  await second.reload();
  expect([await first.text(), await second.text()]).toEqual(['111', '222']);
});

test('keeps both versions of a draft that two tabs edit', async () => {
  const first = await WorkbenchPage.launch(harness);
  await first.typeAndSave('111');
  const second = await WorkbenchPage.launch(harness);
  await reopen(second, '111');
  await second.typeAndSave('2');
  await first.typeAndSave('3');
  expect(await first.stored()).toEqual(['1113', '2111']);
});

test('reports a full disk, and saves once there is room', async () => {
  // IndexedDB remembers how much room it had, so the quota must shrink before its first use.
  const { browser, url } = await launchOn(await newProfile(), await extensionWithQuota());
  const session = await (await browser.newPage()).createCDPSession();
  const origin = url.replace('/workbench.html', '');
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  const workbench = await openIn(browser, url);
  const text = `"${'x'.repeat(300_000)}"`;
  await workbench.page.keyboard.sendCharacter(text);
  await expect.poll(workbench.alert).toContain('The disk is full');
  expect(await workbench.saveStatus()).toBe('Not saved');
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await workbench.click('Try again');
  await expect.poll(workbench.saveStatus).toBe('Saved');
  expect(await workbench.stored()).toEqual([text]);
});

test('keeps drafts outside the quota under which Chrome evicts data', async () => {
  const { browser, url } = await launchOn(await newProfile());
  const session = await (await browser.newPage()).createCDPSession();
  const origin = url.replace('/workbench.html', '');
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  const workbench = await openIn(browser, url);
  await workbench.typeAndSave('111');
  expect(await workbench.stored()).toEqual(['111']);
});

test('stores nothing with autosave off, yet opening a file loses no edit', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.typeAndSave('111');
  await workbench.click('Drafts');
  await workbench.page.click('[role=switch]');
  await expect.poll(workbench.saveStatus).toBe('Autosave is off');
  await workbench.click('Delete all drafts', 'Delete 1 draft for good');
  await expect.poll(workbench.stored).toEqual([]);
  await workbench.press('Escape');
  await workbench.type('222');
  await workbench.pick('other.json', '[]');
  await reopen(workbench, '111222');
  await workbench.reload();
  expect(await workbench.saveStatus()).toBe('Autosave is off');
  expect(await workbench.stored()).toEqual([]);
});

test('deletes one draft and leaves the other', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.typeAndSave('111');
  await workbench.click('New');
  await workbench.waitFor('.cm-placeholder');
  await workbench.typeAndSave('222');
  await workbench.click('Drafts', 'Delete 111', 'Delete for good');
  await expect.poll(workbench.stored).toEqual(['222']);
});

test.each([
  [{ version: 2, text: 'later' }, 'comes from a newer JSON Loupe'],
  [{ version: 1, body: 7 }, 'is damaged'],
])('never writes over the unreadable record %j', async (record, explanation) => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.typeAndSave('111');
  await workbench.page.evaluate(async (value) => {
    const opening = indexedDB.open('workbench');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('drafts', 'readwrite');
    transaction.objectStore('drafts').put(value, sessionStorage.getItem('draft'));
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  }, record);
  await workbench.typeAndSave('2');
  expect(await workbench.stored()).toEqual(['1112', JSON.stringify(record)]);
  expect((await workbench.texts('li')).join()).toContain(explanation);
});

test('stores nothing in incognito', async () => {
  const { browser, url } = await launchOn(await newProfile());
  const session = await browser.target().createCDPSession();
  await session.send('Extensions.loadUnpacked', { path: BUILT_EXTENSION, enableInIncognito: true });
  const regular = await openIn(browser, url);
  const opening = browser.waitForTarget((tab) => tab.url().endsWith('?private'));
  await regular.page.evaluate(
    (address) => chrome.windows.create({ url: address, incognito: true }),
    `${url}?private`,
  );
  const workbench = await WorkbenchPage.at(await (await opening).asPage());
  await workbench.type('[1]');
  await expect.poll(workbench.rows).toEqual(['[', '1', ']']);
  expect(await workbench.saveStatus()).toBe('Incognito: not stored');
  expect(await workbench.page.evaluate(() => indexedDB.databases())).toEqual([]);
  expect(await regular.stored()).toEqual([]);
});
