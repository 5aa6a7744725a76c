import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { expect } from 'vitest';

export interface Download {
  /** The file name that the browser would suggest. */
  name: string;
  bytes: Buffer;
}

/** Sends every download to a temporary folder. */
export class Downloads {
  /** Every download begun so far. */
  readonly started: { guid: string; suggestedFilename: string }[] = [];
  readonly #states = new Map<string, string>();
  #folder = '';

  async start(browser: Browser): Promise<this> {
    this.#folder = await mkdtemp(join(tmpdir(), 'json-loupe-downloads-'));
    const session = await browser.target().createCDPSession();
    session.on('Browser.downloadWillBegin', (event) => this.started.push(event));
    session.on('Browser.downloadProgress', ({ guid, state }) => this.#states.set(guid, state));
    await session.send('Browser.setDownloadBehavior', {
      behavior: 'allowAndName',
      downloadPath: this.#folder,
      eventsEnabled: true,
    });
    return this;
  }

  /** Runs the action, and returns the download that it causes. */
  async capture(action: () => Promise<unknown>): Promise<Download> {
    const position = this.started.length;
    await action();
    const state = () => this.#states.get(this.started[position]?.guid ?? '') ?? 'not begun';
    await expect.poll(state, { message: 'the download' }).toBe('completed');
    const { guid, suggestedFilename } = this.started[position]!;
    return { name: suggestedFilename, bytes: await readFile(join(this.#folder, guid)) };
  }

  close(): Promise<void> {
    return rm(this.#folder, { recursive: true, force: true });
  }
}
