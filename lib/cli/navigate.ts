import type { Page } from 'puppeteer-core';

/**
 * Opens an address without waiting for its body, which may never end.
 * Resolves once the response begins, to Chrome's name for the failure if there was one.
 */
export async function navigate(page: Page, url: string): Promise<string | undefined> {
  const session = await page.createCDPSession();
  const { errorText } = await session.send('Page.navigate', { url }, { timeout: 0 });
  return errorText;
}
