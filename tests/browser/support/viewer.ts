import type { KeyInput, Page } from 'puppeteer-core';
import { expect } from 'vitest';
import type { Harness } from './harness';
import type { Body, RouteOptions } from './server';

/** The viewer in a tab, as a user meets it: by roles, labels, keys and the mouse. */
export class ViewerPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** Serves a body, and waits until its viewer is ready. */
  static async open(harness: Harness, body: Body, options?: RouteOptions): Promise<ViewerPage> {
    const viewer = new ViewerPage(await harness.open(harness.server.serve(body, options).url));
    await viewer.ready();
    return viewer;
  }

  /** Polls, as `waitForSelector` hears no changes inside a shadow root. */
  async waitFor(selector: string, timeout?: number): Promise<void> {
    const found = async () => (await this.page.$(`>>> ${selector}`)) !== null;
    await expect.poll(found, { message: selector, ...(timeout && { timeout }) }).toBe(true);
  }

  /** The tree is complete, and the toolbar and commands, which load after it, are there. */
  async ready(timeout?: number): Promise<void> {
    await this.waitFor('[role=tree][aria-busy=false] [role=treeitem]', timeout);
    await this.waitFor('.viewer .toolbar');
  }

  texts(selector: string): Promise<string[]> {
    return this.page.$$eval(`>>> ${selector}`, (all) => all.map((each) => each.textContent));
  }

  rows = () => this.texts('[role=treeitem]');
  active = async () => (await this.texts('[role=treeitem][aria-selected=true]'))[0];
  alert = async () => (await this.texts('[role=alert]')).join(' ');
  status = async () => (await this.texts('[role=status]')).join(' ');

  /** The rows, of the tree or the raw view, that are wholly on screen. */
  onScreen = () =>
    this.page.$$eval('>>> .scroller > * > *', (rows) =>
      rows.flatMap((row) => {
        const frame = row.closest('.scroller')!.getBoundingClientRect();
        const { top, bottom } = row.getBoundingClientRect();
        return top >= frame.top && bottom <= frame.bottom ? [{ text: row.textContent, top }] : [];
      }),
    );

  shown = async () => (await this.onScreen()).map(({ text }) => text);

  /** Presses keys in turn, each written as `End` or `Control+c`. */
  async press(...shortcuts: string[]): Promise<void> {
    for (const shortcut of shortcuts) {
      const keys = shortcut.split('+') as KeyInput[];
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** Clicks buttons or menu items in turn, by their names. */
  async click(...names: string[]): Promise<void> {
    for (const name of names) {
      // Not a locator, which waits on the page's own scripts: a sandbox forbids those.
      const find = () => this.page.$(`aria/${name}`);
      await expect.poll(find, { message: name }).not.toBeNull();
      const element = (await find())!;
      // A long menu scrolls.
      await element.evaluate((it) => it.scrollIntoView({ block: 'nearest' }));
      const { x, y } = await element.clickablePoint();
      await this.page.mouse.click(x, y);
    }
  }

  /** Goes to a path or line, from the tree. */
  async goTo(place: string): Promise<void> {
    await this.press('g');
    await this.waitFor('[aria-label="Path or line"]:focus');
    await this.page.keyboard.sendCharacter(place);
    await this.press('Enter');
    await this.waitFor('.scroller:focus');
  }

  async search(text: string): Promise<void> {
    await this.press('Control+f');
    await this.page.keyboard.sendCharacter(text);
  }

  async wheel(deltaY: number): Promise<void> {
    await this.page.mouse.move(300, 300);
    await this.page.mouse.wheel({ deltaY });
  }

  /** Drags the middle of the scrollbar's thumb to a point on its track, from 0 to 1. */
  async dragScrollbar(fraction: number): Promise<void> {
    const track = (await (await this.page.$('>>> [role=scrollbar]'))!.boundingBox())!;
    const thumb = (await (await this.page.$('>>> [role=scrollbar] > *'))!.boundingBox())!;
    const x = track.x + track.width / 2;
    await this.page.mouse.move(x, thumb.y + thumb.height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x, track.y + track.height * fraction, { steps: 5 });
    await this.page.mouse.up();
  }
}
