import type { Frame, KeyInput, Page } from 'puppeteer-core';
import { expect } from 'vitest';
import { openDevTools, showPanel } from '@/scripts/bench/devtools';

/** Real DevTools on a tab, and the extension's panel in it. */
export class DevToolsPanel {
  /** The panel's document, once `show` has been called. */
  frame!: Frame;
  readonly devtools: Page;

  constructor(devtools: Page) {
    this.devtools = devtools;
  }

  static async open(page: Page): Promise<DevToolsPanel> {
    return new DevToolsPanel(await openDevTools(page));
  }

  /** Evaluates an expression, which may use `await`, in DevTools' own page. */
  run(expression: string): Promise<unknown> {
    return this.devtools.evaluate(`(async () => ${expression})()`);
  }

  async show(): Promise<this> {
    this.frame = await showPanel(this.devtools);
    return this;
  }

  /** The text of each match, with runs of white space as one space. */
  texts(selector: string): Promise<string[]> {
    return this.frame.$$eval(selector, (all) =>
      all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()),
    );
  }

  names = () => this.texts('[role=option] .name');
  tree = () => this.texts('[role=treeitem]');
  status = async () => (await this.texts('[role=status]')).join(' ');
  alert = async () => (await this.texts('[role=alert]')).join(' ');

  /** Clicks controls in turn, by their accessible names. */
  async click(...names: string[]): Promise<void> {
    for (const name of names) {
      const find = () => this.frame.$(`aria/${name}`);
      await expect.poll(find, { message: name }).not.toBeNull();
      await (await find())!.click();
    }
  }

  /** Clicks the row of the request with this name. */
  async select(name: string): Promise<void> {
    await expect.poll(this.names).toContain(name);
    const rows = await this.frame.$$('[role=option]');
    await rows[(await this.names()).indexOf(name)]!.click();
  }

  /** Replaces the text of a field. */
  async fill(label: string, text: string): Promise<void> {
    await this.frame.$eval(`input[aria-label="${label}"]`, (input) => {
      input.focus();
      input.select();
    });
    if (text) await this.devtools.keyboard.sendCharacter(text);
    else await this.press('Backspace');
  }

  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.devtools.keyboard.press(key);
  }
}
