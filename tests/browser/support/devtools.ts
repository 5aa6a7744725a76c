import type { Frame, KeyInput, Page } from 'puppeteer-core';
import { expect, vi } from 'vitest';

const INSPECTOR = `(await import('./ui/legacy/legacy.js')).InspectorView.InspectorView.instance()`;
const PANEL_ID = `${INSPECTOR}.tabbedPane.tabIds().find((id) => id.startsWith('chrome-extension'))`;

/** Real DevTools on a tab, and the extension's panel in it. */
export class DevToolsPanel {
  /** The panel's document, once `show` has been called. */
  frame!: Frame;
  readonly devtools: Page;

  constructor(devtools: Page) {
    this.devtools = devtools;
  }

  /** Opens DevTools on another of its tabs, and waits until the panel is on offer. */
  static async open(page: Page): Promise<DevToolsPanel> {
    const panel = new DevToolsPanel(await page.openDevTools());
    // Asking for the inspector before DevTools has made it would make a second one.
    await panel.devtools.waitForSelector('.root-view .tabbed-pane');
    await vi.waitUntil(() => panel.run(PANEL_ID), { timeout: 60_000 });
    return panel;
  }

  /** Evaluates an expression, which may use `await`, in DevTools' own page. */
  run(expression: string): Promise<unknown> {
    return this.devtools.evaluate(`(async () => ${expression})()`);
  }

  async show(): Promise<this> {
    await this.run(`void (await ${INSPECTOR}.showPanel(${PANEL_ID}))`);
    this.frame = await this.devtools.waitForFrame((frame) => frame.url().endsWith('/panel.html'));
    await this.frame.waitForSelector('.theme');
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
