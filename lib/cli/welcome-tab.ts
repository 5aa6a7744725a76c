import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';

const PAGE = 'welcome.html';
const PATIENCE_MS = 15_000;

/** Whether a folder holds JSON Loupe, rather than an extension that it is compared with. */
export function opensWelcome(extension: string): boolean {
  const messages = join(extension, '_locales', 'en', 'messages.json');
  if (!existsSync(join(extension, PAGE)) || !existsSync(messages)) return false;
  return readFileSync(messages, 'utf8').includes('"JSON Loupe"');
}

/** A page that never opens, or that the user closes first, is no reason to fail a launch. */
export async function closeWelcome(browser: Browser, extensionId: string): Promise<void> {
  const url = `chrome-extension://${extensionId}/${PAGE}`;
  await browser
    .waitForTarget((target) => target.url() === url, { timeout: PATIENCE_MS })
    .then(async (target) => (await target.page())?.close())
    .catch(() => {});
}
