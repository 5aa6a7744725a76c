import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import type { Harness } from './harness';
import { ViewerPage } from './viewer';

/** A workbench tab. */
export class WorkbenchPage extends ViewerPage {
  static async at(page: Page): Promise<WorkbenchPage> {
    const workbench = new WorkbenchPage(page);
    await workbench.waitFor('.cm-content');
    return workbench;
  }

  static async launch(harness: Harness): Promise<WorkbenchPage> {
    return WorkbenchPage.at(await harness.open(harness.extensionUrl('workbench.html')));
  }

  /** Closes the tabs, and takes away every draft, recent file and setting. */
  static async wipe(harness: Harness): Promise<void> {
    await harness.closePages();
    const page = await harness.open(harness.extensionUrl('popup.html'));
    await page.evaluate(async () => {
      await chrome.storage.local.clear();
      for (const name of ['workbench', 'recent-files']) {
        const request = indexedDB.deleteDatabase(name);
        await new Promise((resolve) => (request.onsuccess = resolve));
      }
    });
    await page.close();
  }

  text = () =>
    this.page.$$eval('.cm-line:not(:has(.cm-placeholder))', (lines) =>
      lines.map((line) => line.textContent).join('\n'),
    );

  saveStatus = async () => (await this.texts('header [role=status]'))[0];

  async type(text: string): Promise<void> {
    await this.page.bringToFront();
    await this.page.focus('.cm-content');
    await this.page.keyboard.sendCharacter(text);
    await expect.poll(this.text).toContain(text.split('\n')[0]);
  }

  async typeAndSave(text: string): Promise<void> {
    await this.type(text);
    await expect.poll(this.saveStatus).toBe('Saved');
  }

  async reload(): Promise<void> {
    await this.page.bringToFront();
    await this.page.reload();
    await this.waitFor('.cm-content');
  }

  async pick(name: string, contents: string | Uint8Array): Promise<void> {
    const folder = await mkdtemp(join(tmpdir(), 'json-loupe-file-'));
    onTestFinished(() => rm(folder, { recursive: true, force: true }));
    await writeFile(join(folder, name), contents);
    await (await this.page.$('input[type=file]'))!.uploadFile(join(folder, name));
    await expect.poll(() => this.texts('h1')).toEqual([name]);
  }

  /** The text of each record, read from IndexedDB itself, sorted. */
  stored = () =>
    this.page.evaluate(async () => {
      if ((await indexedDB.databases()).length === 0) return [];
      const opening = indexedDB.open('workbench');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const reading = opening.result.transaction('drafts').objectStore('drafts').getAll();
      await new Promise((resolve) => (reading.onsuccess = resolve));
      const texts = reading.result.map((record) => record.body?.text?.() ?? JSON.stringify(record));
      return (await Promise.all(texts).finally(() => opening.result.close())).sort();
    });
}
