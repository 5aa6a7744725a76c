import type { Browser, Page, WebWorker } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, onTestFinished } from 'vitest';
import { launchBrowser, type BrowserOptions } from '@/lib/cli/launch-browser';
import { Clipboard } from './clipboard';
import { Downloads } from './downloads';
import { RequestGuard } from './request-guard';
import { TestServer } from './server';

/** Starting processes is most of what a test costs, so those that no test looks at are left out. */
const LEAN_ARGUMENTS = [
  '--disable-gpu',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
];
const SHARED_RENDERER = ['--renderer-process-limit=1', '--disable-site-isolation-trials'];

interface HarnessOptions extends BrowserOptions {
  /** Gives tabs and sites their own processes, as a user's Chrome does. */
  separateProcesses?: boolean;
}

/** A headless browser with the built extension, and a loopback server. */
export class Harness {
  browser!: Browser;
  extensionId!: string;
  extensionFolder!: string;
  clipboard!: Clipboard;
  readonly server = new TestServer();
  readonly downloads = new Downloads();
  readonly requests = new RequestGuard();
  #pages: Page[] = [];

  async start({ separateProcesses, ...options }: HarnessOptions = {}): Promise<this> {
    const launched = await launchBrowser({
      defaultViewport: { width: 1100, height: 700 },
      // Puppeteer hides scrollbars by default, and the tests drag them.
      ignoreDefaultArgs: ['--hide-scrollbars'],
      ...options,
      args: [
        await this.requests.start(),
        ...LEAN_ARGUMENTS,
        ...(separateProcesses ? [] : SHARED_RENDERER),
        ...(options.args ?? []),
      ],
    });
    this.browser = launched.browser;
    this.extensionId = launched.extensionId;
    this.extensionFolder = launched.extensionFolder;
    this.clipboard = new Clipboard(this.browser);
    await this.server.start();
    await this.downloads.start(this.browser);
    await this.serviceWorker();
    return this;
  }

  extensionUrl(path: string): string {
    return `chrome-extension://${this.extensionId}/${path}`;
  }

  /** The background script, once it can call `chrome.*`. */
  async serviceWorker(): Promise<WebWorker> {
    const target = await this.browser.waitForTarget(
      (each) => each.type() === 'service_worker' && each.url().startsWith(this.extensionUrl('')),
    );
    const worker = (await target.worker())!;
    while (!(await worker.evaluate('Boolean(globalThis.chrome?.runtime?.id)'))) {
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    return worker;
  }

  /** A blank tab, closed when the test ends. */
  async newPage(): Promise<Page> {
    const page = await this.browser.newPage();
    this.#pages.push(page);
    return page;
  }

  /** A tab that has loaded the address. */
  async open(url: string): Promise<Page> {
    const page = await this.newPage();
    await page.goto(url);
    return page;
  }

  /** A tab that has begun to load the address, for a body that the test has yet to send. */
  async beginOpening(url: string): Promise<Page> {
    const page = await this.newPage();
    await page.evaluate((address) => void setTimeout(() => location.assign(address)), url);
    return page;
  }

  /** Takes away the settings and all else in `storage.local`, so that no later test meets them. */
  async clearStorage(): Promise<void> {
    await (await this.serviceWorker()).evaluate('chrome.storage.local.clear()');
  }

  async closePages(): Promise<void> {
    const open = this.#pages.splice(0).filter((page) => !page.isClosed());
    await Promise.all(open.map((page) => page.close()));
  }

  /** Fails if the extension made a request that no test asked for. */
  async close(): Promise<void> {
    if (!this.browser) return;
    await this.browser.close();
    await Promise.all([this.server.close(), this.clipboard.close(), this.downloads.close()]);
    await this.requests.check();
  }
}

/** Call at the top of a test file: its tests share one browser, and each gets fresh tabs. */
export function useHarness(options: HarnessOptions = {}): Harness {
  const harness = new Harness();
  beforeAll(async () => void (await harness.start(options)));
  afterEach(() => harness.closePages());
  afterAll(() => harness.close());
  return harness;
}

/** Call inside a test that leaves its browser unfit for others, as by reloading the extension. */
export function ownHarness(options: HarnessOptions = {}): Promise<Harness> {
  const harness = new Harness();
  onTestFinished(() => harness.close());
  return harness.start(options);
}
