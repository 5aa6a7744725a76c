import type { Browser, Page } from 'puppeteer-core';
import { bundleForPage } from './bundle';

/** A new tab whose tree is complete, with in-page/responses.ts in the variable `bench`. */
export async function openViewer(browser: Browser, url: string, timeout: number): Promise<Page> {
  const script = await bundleForPage('responses');
  const page = await browser.newPage();
  page.setDefaultTimeout(timeout);
  await page.goto(url);
  await page.evaluate(script);
  await page.waitForFunction('bench.isReady()');
  return page;
}
