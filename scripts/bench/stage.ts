import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page, Viewport } from 'puppeteer-core';
import { launchBrowser } from '../../lib/cli/launch-browser';
import { serveOnLoopback, type UpgradeListener } from '../../lib/cli/loopback';
import { navigate } from '../../lib/cli/navigate';
import { bundleForPage } from './bundle';
import type { Milestone } from './in-page/milestones';
import { DidNotFinish } from './race';
import { FIRST_KEY } from './records';

/** Lets a new extension finish installing, and a closed tab finish freeing its memory. */
const SETTLE_TIME = 500;

/** Starts a navigation, and gives Chrome's name for its failure, if there is one. */
type Navigation = () => Promise<string | undefined>;

/** Readies a new tab, and gives the navigation to time in it. */
export type Arrival = (page: Page, url: string) => Promise<Navigation>;

const firstVisit: Arrival = async (page, url) => () => navigate(page, url);

function timeToMilestone(page: Page, go: Navigation, timeout: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => reject(new DidNotFinish(reason));
    setTimeout(() => fail(`over ${timeout / 1000} s`), timeout).unref();
    let start: number | undefined;
    page.on('error', () => fail('the tab crashed'));
    page.on('console', (message) => {
      const [source, event, time] = message.text().split(' ');
      if (source !== 'bench') return;
      if (event === 'start') start ??= Number(time);
      if (event === 'alert') fail('the viewer showed an error');
      if (event === 'reached' && start !== undefined) resolve(Number(time) - start);
    });
    go().then((failure) => failure && fail(failure), reject);
  });
}

/** The servers, browsers and folders of one figure, all released by `close`. */
export class Stage {
  readonly timeout: number;
  readonly #cleanups: (() => Promise<void> | void)[] = [];

  constructor(timeout: number) {
    this.timeout = timeout;
  }

  /** Serves the body from memory, and returns its address. */
  async serve(body: Uint8Array | string, type = 'application/json'): Promise<string> {
    const origin = await this.listen((request, response) => {
      if (request.url !== '/body') return void response.writeHead(404).end();
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('cache-control', 'no-store');
      response.setHeader('content-type', type).end(body);
    });
    return `${origin}/body`;
  }

  /** Starts a server, and returns its origin. */
  async listen(listener: RequestListener, onUpgrade?: UpgradeListener): Promise<string> {
    const server = await serveOnLoopback(listener, onUpgrade);
    this.#cleanups.push(server.close);
    return server.origin;
  }

  /** A browser with one unpacked extension: JSON Loupe, unless another folder is given. */
  async launch(
    extension?: string,
    args: string[] = [],
    defaultViewport: Viewport | null = { width: 1280, height: 800 },
  ): Promise<Browser> {
    const { browser } = await launchBrowser({
      extension,
      args,
      defaultViewport,
      networkEnabled: false,
    });
    this.#cleanups.push(() => browser.close());
    return browser;
  }

  makeFolder(): string {
    const folder = mkdtempSync(join(tmpdir(), 'json-loupe-bench-'));
    this.#cleanups.push(() => rmSync(folder, { recursive: true }));
    return folder;
  }

  /** Writes an extension to a temporary folder, and returns that folder. */
  writeExtension(files: Record<string, string>): string {
    const folder = this.makeFolder();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return folder;
  }

  /** Milliseconds from the start of a navigation, in a new tab, to the milestone. */
  async timeLoad(
    browser: Browser,
    url: string,
    milestone: Milestone,
    arrival = firstVisit,
  ): Promise<number> {
    const script = await bundleForPage('milestones');
    const page = await browser.newPage();
    try {
      const go = await arrival(page, url);
      await page.evaluateOnNewDocument(
        `{ ${script}; bench.watch('${milestone}', '${FIRST_KEY}') }`,
      );
      await delay(SETTLE_TIME);
      return await timeToMilestone(page, go, this.timeout);
    } finally {
      await page.close();
    }
  }

  async close(): Promise<void> {
    for (const cleanup of this.#cleanups.toReversed()) await cleanup();
  }
}
