import type { Frame, Page } from 'puppeteer-core';

const INSPECTOR = `(await import('./ui/legacy/legacy.js')).InspectorView.InspectorView.instance()`;
const PANEL_ID = `${INSPECTOR}.tabbedPane.tabIds().find((id) => id.startsWith('chrome-extension'))`;

/** Opens real DevTools on another of its tabs, and waits until the extension's panel is on offer. */
export async function openDevTools(page: Page): Promise<Page> {
  const devtools = await page.openDevTools();
  // Asking for the inspector before DevTools has made it would make a second one.
  await devtools.waitForSelector('.root-view .tabbed-pane');
  await devtools.waitForFunction(`(async () => ${PANEL_ID})()`, { polling: 50, timeout: 60_000 });
  return devtools;
}

/** Shows the panel, and gives its document. */
export async function showPanel(devtools: Page): Promise<Frame> {
  await devtools.evaluate(`(async () => void (await ${INSPECTOR}.showPanel(${PANEL_ID})))()`);
  const frame = await devtools.waitForFrame((each) => each.url().endsWith('/panel.html'));
  await frame.waitForSelector('.theme');
  return frame;
}
