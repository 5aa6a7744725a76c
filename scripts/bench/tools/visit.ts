import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, ElementHandle, Page } from 'puppeteer-core';
import { bundleForPage } from '../bundle';
import { idleMemoryOf, memoryOf } from '../memory';

/** Lets the tab finish storing the file's index and loading its commands. */
const SETTLE_MS = 700;
const SAMPLE_MS = 100;

/** One use of a tool, in a new workbench tab that has a file open. */
export class Visit {
  readonly times = new Map<string, number>();
  /** The most that the browser's processes grew by, in bytes. */
  readonly memory = new Map<string, number>();

  /** Sampling memory takes time, so only the warm-up does it. */
  private constructor(
    readonly page: Page,
    readonly isLines: boolean,
    readonly isWarmUp: boolean,
  ) {}

  static async open(
    browser: Browser,
    path: string,
    { isLines, isWarmUp, timeout }: { isLines: boolean; isWarmUp: boolean; timeout: number },
  ): Promise<Visit> {
    const extension = browser.targets().find((each) => each.url().startsWith('chrome-extension:'))!;
    const page = await browser.newPage();
    page.setDefaultTimeout(timeout);
    await page.goto(new URL('/workbench.html', extension.url()).href);
    await page.waitForSelector('.cm-content');
    const input = (await page.$('input[type=file]')) as ElementHandle<HTMLInputElement>;
    await input.uploadFile(path);
    await page.waitForSelector('[role=tree][aria-busy=false] [role=treeitem]');
    await page.evaluate(await bundleForPage('tools'));
    await delay(SETTLE_MS);
    return new Visit(page, isLines, isWarmUp);
  }

  /** Leaves a command ready in the palette, for Enter to run. */
  async choose(command: string): Promise<void> {
    const { page } = this;
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await page.focus('[role=tree]');
    await page.keyboard.down(modifier);
    await page.keyboard.press('k');
    await page.keyboard.up(modifier);
    await page.waitForSelector('dialog input:focus');
    await page.keyboard.sendCharacter(command);
    await page.waitForSelector(`dialog [role=option][aria-selected=true] ::-p-text(${command})`);
  }

  /** Times from the first key, click or text of `act` to the paint of each selector, by label. */
  time(act: () => Promise<unknown>, selectors: Record<string, string>): Promise<void> {
    const expressions = Object.entries(selectors).map(([label, selector]) => [
      label,
      `document.querySelector(${JSON.stringify(selector)})`,
    ]);
    return this.timeUntil(act, Object.fromEntries(expressions));
  }

  /** The same, to the paint at which each expression holds. */
  async timeUntil(act: () => Promise<unknown>, expressions: Record<string, string>): Promise<void> {
    const conditions = Object.values(expressions).map((expression) => `() => ${expression}`);
    await this.page.evaluate(`bench.watch([${conditions.join()}])`);
    await act();
    const times = (await this.page.evaluate('bench.times')) as number[];
    Object.keys(expressions).forEach((label, at) => this.times.set(label, times[at]!));
  }

  /** Notes the peak of memory during some work, above what was held before it. */
  async weigh(label: string, work: () => Promise<unknown>): Promise<void> {
    if (!this.isWarmUp) return void (await work());
    const browser = this.page.browser();
    const before = await idleMemoryOf(browser);
    let peak = before;
    const sample = (): void => void (peak = Math.max(peak, memoryOf(browser)));
    const sampling = setInterval(sample, SAMPLE_MS);
    await work().finally(() => clearInterval(sampling));
    sample();
    this.memory.set(label, peak - before);
  }
}
