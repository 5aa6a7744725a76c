import type { Browser, Page } from 'puppeteer-core';
import { UsageError } from './errors';
import { launchBrowser } from './launch-browser';
import { navigate } from './navigate';

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function firstPage(browser: Browser): Promise<Page> {
  return (await browser.pages())[0] ?? browser.newPage();
}

/** On macOS the process outlives its last window, so the last tab closing counts too. */
function whenClosed(browser: Browser): Promise<void> {
  return new Promise((resolve) => {
    browser.on('disconnected', () => resolve());
    browser.on('targetdestroyed', () => {
      if (!browser.targets().some((target) => target.type() === 'page')) resolve();
    });
  });
}

/** Shows the address in a browser window, and resolves when the user closes it. */
export async function openWindow(url: string): Promise<void> {
  const { browser } = await launchBrowser({
    headless: false,
    defaultViewport: null,
    // Recording the traffic would copy every body, and slow the large ones down.
    networkEnabled: false,
    ignoreDefaultArgs: ['--enable-automation', '--disable-popup-blocking'],
  });
  try {
    const closed = whenClosed(browser);
    const page = await firstPage(browser);
    // Takes the focus from the address bar, so that the keyboard reaches the tree.
    await page.bringToFront();
    const failure = await Promise.race([navigate(page, url), closed]);
    console.log(failure ? `Could not open ${url}: ${failure}` : `Opened ${url}`);
    console.log('Close the browser, or press Ctrl+C, to stop.');
    await closed;
  } finally {
    await browser.close();
  }
}

/** Shows the address in a headless browser, and saves a picture of the viewer. */
export async function saveScreenshot(url: string, path: string): Promise<void> {
  const { browser } = await launchBrowser({
    defaultViewport: { width: 1100, height: 700 },
    networkEnabled: false,
  });
  try {
    const page = await firstPage(browser);
    const failure = await navigate(page, url);
    if (failure) throw new UsageError(`Could not open ${url}: ${failure}`);
    await page
      .waitForFunction(hasViewer, { polling: 100 })
      .catch(() => console.log('The viewer did not appear: this may not be JSON.'));
    await page.screenshot({ path });
    console.log(`Saved a picture of ${url} to ${path}`);
  } finally {
    await browser.close();
  }
}

/** Runs in the page. */
function hasViewer(): boolean {
  const hosts = [...document.querySelectorAll('*')];
  return hosts.some((host) => host.shadowRoot?.querySelector('[role=treeitem], [role=alert]'));
}
