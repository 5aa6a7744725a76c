import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, ElementHandle, Page } from 'puppeteer-core';
import { bundleForPage } from '../bundle';
import { idleMemoryOf, memoryOf } from '../memory';

/** Lets the tab finish storing the file's index, loading its commands or leaving a result. */
const SETTLE_MS = 700;

/** Sampling memory takes time, so a visit that is both weighed and timed does it less often. */
export type Purpose = 'warm-up' | 'time' | 'weight' | 'both';
const SAMPLE_MS: Partial<Record<Purpose, number>> = { weight: 100, both: 500 };

/** One use of a tool, in a new workbench tab that has a file open. */
export class Visit {
  readonly times = new Map<string, number>();
  /** The most that the browser's processes grew by, in bytes. */
  readonly memory = new Map<string, number>();

  private constructor(
    readonly page: Page,
    readonly purpose: Purpose,
  ) {}

  static async open(
    browser: Browser,
    path: string,
    { purpose, timeout }: { purpose: Purpose; timeout: number },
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
    const visit = new Visit(page, purpose);
    await visit.settle();
    return visit;
  }

  settle(): Promise<void> {
    return delay(SETTLE_MS);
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
    const interval = SAMPLE_MS[this.purpose];
    if (interval === undefined) return void (await work());
    const browser = this.page.browser();
    const before = await idleMemoryOf(browser);
    let peak = before;
    const sample = (): void => void (peak = Math.max(peak, memoryOf(browser)));
    const sampling = setInterval(sample, interval);
    await work().finally(() => clearInterval(sampling));
    sample();
    this.memory.set(label, peak - before);
  }
}
