import { setTimeout as delay } from 'node:timers/promises';
import type { ElementHandle, Frame, KeyInput, Page } from 'puppeteer-core';
import type { LaunchedBrowser } from '../../lib/cli/launch-browser';
import { openDevTools, showPanel } from '../bench/devtools';

/** Wide enough for the toolbar to show its labels. */
const WIDTH = 1100;
const PATIENCE_MS = 30_000;
const POLL_MS = 100;
/** Longer than any transition, and than the delay before a query or a comparison runs. */
const STILL_MS = 700;
/** Docked, DevTools leaves half of its page blank for the inspected tab. */
const UNDOCK = `import('./ui/legacy/legacy.js').then(({ DockController }) =>
  DockController.DockController.instance().setDockSide('undocked'))`;

/** A page that is being arranged for a picture. */
export class Shot {
  readonly page: Page;
  readonly #frame: Frame;

  constructor(page: Page, frame = page.mainFrame()) {
    this.page = page;
    this.#frame = frame;
  }

  /** Polls, as `waitForSelector` hears no changes inside a shadow root. */
  async find(selector: string, text = ''): Promise<ElementHandle> {
    const deadline = Date.now() + PATIENCE_MS;
    while (Date.now() < deadline) {
      for (const element of await this.#frame.$$(`>>> ${selector}`)) {
        const content = await element.evaluate((it) => it.textContent);
        if (content.includes(text)) return element;
      }
      await delay(POLL_MS);
    }
    throw new Error(`${this.#frame.url()} shows no ${selector} with the text "${text}".`);
  }

  async click(selector: string, text?: string): Promise<void> {
    await (await this.find(selector, text)).click();
  }

  async fill(selector: string, text: string): Promise<void> {
    await (await this.find(selector)).focus();
    await this.page.keyboard.sendCharacter(text);
  }

  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until two pictures in a row are the same. The caret is hidden, as it blinks. */
  async picture(): Promise<Uint8Array> {
    await this.page.mouse.move(0, 0);
    for (const field of await this.#frame.$$('>>> :focus')) {
      await field.evaluate((it) => {
        Object.assign((it as HTMLElement).style, { caretColor: 'transparent' });
      });
    }
    const deadline = Date.now() + PATIENCE_MS;
    let last: Uint8Array = new Uint8Array();
    while (Date.now() < deadline) {
      const next = await this.page.screenshot();
      if (Buffer.compare(last, next) === 0) return next;
      last = next;
      await delay(STILL_MS);
    }
    throw new Error(`${this.#frame.url()} does not stop changing.`);
  }
}

/** A browser with the extension, and the sample API's address. */
export class Studio {
  readonly origin: string;
  readonly #launched: LaunchedBrowser;

  constructor(launched: LaunchedBrowser, origin: string) {
    this.#launched = launched;
    this.origin = origin;
  }

  /** Opens a path of the sample API. */
  sample(path: string, height: number, scheme = 'light'): Promise<Shot> {
    return this.#open(this.origin + path, height, scheme);
  }

  extensionPage(path: string, height: number): Promise<Shot> {
    return this.#open(`chrome-extension://${this.#launched.extensionId}/${path}`, height, 'light');
  }

  /** Opens real DevTools on a page, and shows the extension's panel. */
  async panel({ page }: Shot, height: number): Promise<Shot> {
    const devtools = await openDevTools(page);
    await devtools.evaluate(UNDOCK);
    await devtools.setViewport({ width: WIDTH, height });
    return new Shot(devtools, await showPanel(devtools));
  }

  /** Opens the real toolbar popup over the active tab. */
  async popup(): Promise<Shot> {
    const { browser } = this.#launched;
    const background = await browser.waitForTarget((it) => it.type() === 'service_worker');
    await (await background.worker())!.evaluate('chrome.action.openPopup()');
    const popup = await browser.waitForTarget((it) => it.url().endsWith('/popup.html'));
    return new Shot(await popup.asPage());
  }

  async #open(url: string, height: number, scheme: string): Promise<Shot> {
    const page = await this.#launched.browser.newPage();
    await page.setViewport({ width: WIDTH, height });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    await page.goto(url);
    return new Shot(page);
  }
}
