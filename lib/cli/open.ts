import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'puppeteer-core';
import { causeOf, UsageError } from './errors';
import { getBrowser } from './get-browser';
import { launchBrowser } from './launch-browser';
import { navigate } from './navigate';
import { printable } from './terminal';

/** Local files that Chrome would download rather than show. */
const DOWNLOADED =
  /^file:[^?#]*\.(jsonl|ndjson|json[5c]|json-?seq|cbor|cborseq|msgpack|mpk|gz|[ct]sv|har)([?#]|$)/i;

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

async function firstPage(browser: Browser): Promise<Page> {
  return (await browser.pages())[0] ?? browser.newPage();
}

/** Resolves to the cause, if it fails. */
async function visit(page: Page, url: string, extensionId: string): ReturnType<typeof navigate> {
  if (!DOWNLOADED.test(url)) return navigate(page, url);
  await page.goto(`chrome-extension://${extensionId}/workbench.html`);
  const picker = await page.waitForSelector('input[type=file]');
  await picker?.uploadFile(fileURLToPath(url));
  return undefined;
}

/** Only Chrome's own extensions page can pin a button, so it is opened in a background tab. */
async function pinToToolbar(browser: Browser, extensionId: string): Promise<void> {
  const page = await browser.newPage({ background: true });
  try {
    await page.goto('chrome://extensions', { waitUntil: 'domcontentloaded' });
    const change = JSON.stringify({ extensionId, pinnedToToolbar: true });
    await page.evaluate(`chrome.developerPrivate.updateExtensionConfiguration(${change})`);
  } finally {
    await page.close();
  }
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
  const { browser, extensionId } = await launchBrowser({
    executablePath: await getBrowser('always'),
    headless: false,
    defaultViewport: null,
    // Recording the traffic would copy every body, and slow the large ones down.
    networkEnabled: false,
    ignoreDefaultArgs: ['--enable-automation', '--disable-popup-blocking'],
  });
  try {
    const closed = whenClosed(browser);
    const page = await firstPage(browser);
    // A button that stays in the extensions menu is no reason to fail.
    await pinToToolbar(browser, extensionId).catch(() => {});
    // Takes the focus from the address bar, so that the keyboard reaches the tree.
    await page.bringToFront();
    const failure = await Promise.race([visit(page, url, extensionId), closed]);
    console.log(failure ? `Could not open ${url}: ${failure}` : `Opened ${url}`);
    console.log('Close the browser, or press Ctrl+C, to stop.');
    await closed;
  } finally {
    await browser.close();
  }
}

/** Shows the address in a headless browser, and saves a picture of the viewer. */
export async function saveScreenshot(url: string, path: string): Promise<void> {
  const { browser, extensionId } = await launchBrowser({
    executablePath: await getBrowser('always'),
    defaultViewport: { width: 1100, height: 700 },
    networkEnabled: false,
  });
  try {
    const page = await firstPage(browser);
    const failure = await visit(page, url, extensionId);
    if (failure) throw new UsageError(`Could not open ${url}: ${failure}`);
    await page
      .waitForFunction(hasViewer, { polling: 100 })
      .catch(() => console.log('The viewer did not appear: this may not be JSON.'));
    await writeFile(path, await page.screenshot()).catch((error) => {
      throw new UsageError(`Cannot write ${printable(path)}: ${causeOf(error)}.`);
    });
    console.log(`Saved a picture of ${url} to ${printable(path)}`);
  } finally {
    await browser.close();
  }
}

/** Runs in the page. */
function hasViewer(): boolean {
  const roots = [...document.querySelectorAll('*')].map((host) => host.shadowRoot);
  if (location.protocol === 'chrome-extension:')
    return Boolean(document.querySelector('[role=treeitem], [role=alert]'));
  return roots.some((root) => root?.querySelector('[role=treeitem], [role=alert]'));
}
