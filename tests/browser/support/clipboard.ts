import type { Browser, Page } from 'puppeteer-core';
import { TestServer } from './server';

/**
 * The browser's real clipboard, reached from a background tab on an origin of its own, so that
 * the page under test keeps its focus and gains no permission.
 */
export class Clipboard {
  readonly #browser: Browser;
  #server?: TestServer;
  #page?: Promise<Page>;

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  async read(): Promise<string> {
    const page = await (this.#page ??= this.#open());
    return page.evaluate(() => navigator.clipboard.readText());
  }

  async write(text: string): Promise<void> {
    const page = await (this.#page ??= this.#open());
    await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  }

  async close(): Promise<void> {
    await this.#server?.close();
  }

  async #open(): Promise<Page> {
    const server = (this.#server = await new TestServer().start());
    const session = await this.#browser.target().createCDPSession();
    await session.send('Browser.grantPermissions', {
      origin: server.origin,
      permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
    });
    const page = await this.#browser.newPage({ background: true });
    await page.goto(server.serve('<!doctype html>', { type: 'text/html' }).url);
    await page.emulateFocusedPage(true);
    return page;
  }
}
