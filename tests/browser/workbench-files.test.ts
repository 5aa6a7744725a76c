import { mkdtemp, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '@/lib/cli/launch-browser';
import { useHarness } from './support/harness';
import { extensionWithQuota } from './support/quota';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
let folder: string;

beforeEach(async () => void (folder = await mkdtemp(join(tmpdir(), 'json-loupe-files-'))));
afterEach(async () => {
  await WorkbenchPage.wipe(harness);
  await rm(folder, { recursive: true });
});

/** Over the editor's limit of 2 MB. */
const listEndingIn = (last, count = 1_100_000) => `[${'0,'.repeat(count)}"${last}"]`;

async function write(name, text) {
  await writeFile(join(folder, name), text);
  return join(folder, name);
}

/** A drop by the browser itself, which gives the page a handle to the real file. */
async function drop({ page }, path) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 20, data });
  }
}

const upload = async ({ page }, path) => (await page.$('input[type=file]')).uploadFile(path);
const listed = (workbench) => async () => (await workbench.texts('[aria-label=Recent] li')).join();

async function expectEnd(workbench, last) {
  await workbench.ready();
  await workbench.page.focus('[role=tree]');
  await workbench.press('End');
  await expect.poll(workbench.shown).toContain(`"${last}"`);
}

async function reopen(workbench) {
  await workbench.click('Recent');
  await workbench.page.click('[aria-label=Recent] li button');
}

/** Merges `change` into the one stored record, or with `garble` zeroes its index. */
async function tamper(workbench, change) {
  await workbench.page.evaluate(async ({ garble, ...fields }) => {
    const done = (request) => new Promise((to) => (request.onsuccess = () => to(request.result)));
    const database = await done(indexedDB.open('recent-files'));
    const transaction = database.transaction('files', 'readwrite');
    const cursor = await done(transaction.objectStore('files').openCursor());
    const record = { ...cursor.value, ...fields };
    if (garble) record.index.packed = new Blob([new Uint8Array(record.index.packed.size)]);
    cursor.update(record);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    database.close();
  }, change);
  await workbench.reload();
}

test('reopens a dropped file from its index until it changes, and says when it is gone', async () => {
  const path = await write('big.json', listEndingIn('old'));
  const workbench = await WorkbenchPage.launch(harness);
  await drop(workbench, path);
  await expect.poll(listed(workbench)).toMatch(/big\.json.*2\.2 MB · index takes [\d.]+ kB/);
  await workbench.click('New');
  await reopen(workbench);
  await expect.poll(workbench.status).toContain('its stored index was used');
  await workbench.ready();
  await workbench.page.evaluate(() => chrome.offscreen.closeDocument());
  await expectEnd(workbench, 'old');

  await workbench.page.evaluate(() => {
    self.alerts = new Set();
    new MutationObserver(() => {
      for (const alert of document.querySelectorAll('[role=alert]')) alerts.add(alert.innerText);
    }).observe(document.body, { childList: true, subtree: true });
  });
  await write('big.json', listEndingIn('new', 1_200_000));
  // The raw view has to read the file, so the engine usually meets the change first.
  await workbench.page.evaluate(() =>
    [...document.querySelectorAll('button')].find((it) => it.innerText === 'Raw')?.click(),
  );
  await expect.poll(workbench.alert).toContain('big.json has changed on disk.');
  expect(await workbench.shown()).toEqual([]);
  expect(await workbench.page.evaluate(() => [...alerts])).toEqual([
    'big.json has changed on disk.',
  ]);
  await workbench.click('Reopen');
  await expect.poll(workbench.status).toContain('has changed since it was last opened');
  await expectEnd(workbench, 'new');
  await expect.poll(listed(workbench)).toMatch(/^[^,]*,[^,]*2\.4 MB · index takes[^,]*$/);

  await rm(path);
  await expect.poll(workbench.alert).toContain('big.json has been moved, renamed or deleted.');
  await reopen(workbench);
  await expect.poll(workbench.alert).toContain('Use Open file to find it.');

  // A reload ends the permission. Nothing can answer a headless browser's prompt, so this does.
  await workbench.reload();
  await workbench.page.evaluate(() => {
    FileSystemHandle.prototype.requestPermission = () => new Promise((to) => (self.answer = to));
  });
  await reopen(workbench);
  await expect.poll(workbench.status).toContain('asking whether big.json may be read again');
  await workbench.page.evaluate(() => self.answer('denied'));
  await expect.poll(workbench.alert).toContain('was not allowed to read big.json');
  await workbench.click('Recent', 'Forget big.json', 'Forget it');
  await expect.poll(listed(workbench)).toBe('');
});

test('trusts the index of a picked file only if both are as they were', async () => {
  const path = await write('big.json', listEndingIn('old'));
  await utimes(path, 1e9, 1e9);
  const workbench = await WorkbenchPage.launch(harness);
  await upload(workbench, path);
  await expect.poll(listed(workbench)).toContain('opens the file picker');
  await upload(workbench, path);
  await expect.poll(workbench.status).toContain('its stored index was used');

  // The size and the time stay, so only the sampled bytes can tell.
  await write('big.json', listEndingIn('new'));
  await utimes(path, 1e9, 1e9);
  expect((await stat(path)).mtimeMs).toBe(1e12);
  await workbench.page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect.poll(workbench.alert).toContain('big.json has changed on disk.');
  await workbench.reload();
  await upload(workbench, path);
  await expectEnd(workbench, 'new');
  expect(await workbench.status()).not.toContain('stored index');

  const other = await write('other.json', listEndingIn('other'));
  await workbench.click('Recent', 'Clear the list', 'Forget 1 file');
  await expect.poll(listed(workbench)).toBe('');
  await upload(workbench, other);
  await expect.poll(listed(workbench)).toContain('other.json');
  await tamper(workbench, { version: 2 });
  await expect.poll(listed(workbench)).toContain('comes from a newer JSON Loupe');
  await tamper(workbench, { version: 1, garble: true });
  await upload(workbench, other);
  await expect.poll(workbench.status).toContain('index of this file was damaged');
  await expectEnd(workbench, 'other');
});

test('keeps showing a small file that changes, and remembers nothing with autosave off', async () => {
  const path = await write('small.json', '["old"]');
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.click('Drafts');
  await workbench.page.click('[role=switch]');
  await expect.poll(workbench.saveStatus).toBe('Autosave is off');
  await workbench.press('Escape');
  await drop(workbench, path);
  await expect.poll(workbench.rows).toContain('"old"');
  await write('small.json', '["newer"]');
  await expect.poll(workbench.status).toContain('small.json has changed on disk.');
  await workbench.click('Raw');
  await expect.poll(workbench.shown).toEqual([expect.stringContaining('["old"]')]);
  await workbench.click('Reopen');
  await expect.poll(workbench.rows).toContain('"newer"');
  expect(await listed(workbench)()).toBe('');
});

test('leaves the rows so far after Cancel, and reaches the end after Resume', async () => {
  const path = await write('huge.json', listEndingIn('end', 40_000_000));
  const workbench = await WorkbenchPage.launch(harness);
  // In the page, as a round trip might take longer than the indexing.
  await workbench.page.evaluate(() => {
    new MutationObserver((_, observer) => {
      const cancel = [...document.querySelectorAll('button')].find(
        (it) => it.innerText === 'Cancel',
      );
      if (cancel) observer.disconnect();
      cancel?.click();
    }).observe(document.body, { childList: true, subtree: true });
  });
  await upload(workbench, path);
  await expect.poll(workbench.status).toMatch(/only the first [\d.]+ [kM]B of 80 MB/);
  await workbench.ready();
  await workbench.press('End');
  await expect.poll(workbench.active).toMatch(/^0/);
  await workbench.click('Resume');
  // The match is usually found before the tree has a row for it.
  await workbench.search('end');
  await expect.poll(workbench.active).toBe('"end"');
  await expect.poll(listed(workbench)).toContain('huge.json');
});

async function workbenchWithQuota(quotaSize) {
  // IndexedDB remembers how much room it had, so the quota must shrink before its first use.
  const { browser, extensionId } = await launchBrowser({ extension: await extensionWithQuota() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const origin = `chrome-extension://${extensionId}`;
  const session = await page.createCDPSession();
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
  await page.goto(`${origin}/workbench.html`);
  return WorkbenchPage.at(page);
}

test('refuses a gzip that expands past the free storage, and keeps none of it', async () => {
  const workbench = await workbenchWithQuota(5_000_000);
  await workbench.pick('a.jsonl.gz', gzipSync(`{"text":"${'x'.repeat(988)}"}\n`.repeat(40_000)));
  await expect.poll(workbench.alert).toMatch(/more than the [\d.]+ MB of storage/);
  const used = async () => (await navigator.storage.estimate()).usageDetails.fileSystem ?? 0;
  expect(await workbench.page.evaluate(used)).toBeLessThan(10_000);
});

test('opens a file whose index cannot be stored, and says that storage is full', async () => {
  const workbench = await workbenchWithQuota(30_000);
  await upload(workbench, await write('big.json', listEndingIn('end', 10_000_000)));
  await expect.poll(workbench.status).toContain('Storage is full');
  await expectEnd(workbench, 'end');
});
