import type { Page } from 'puppeteer-core';
import { expect } from 'vitest';

/** The text of the elements with a role, in the page and in the overlay. */
export function textOfRole(page: Page, role: string): Promise<string> {
  const selector = `[role="${role}"]`;
  const texts = page.$$eval(`>>> ${selector}`, (all) => all.map((each) => each.textContent));
  // A page that is still navigating has nothing to say yet.
  return texts.then((all) => all.join('\n')).catch(() => '');
}

export async function expectRole(page: Page, role: string, text: string): Promise<void> {
  await expect.poll(() => textOfRole(page, role)).toContain(text);
}

export function expectFormatted(page: Page, text: string): Promise<void> {
  return expectRole(page, 'treeitem', text);
}

/** Waits until the page is Chrome's own again, showing this text. */
export async function expectRaw(page: Page, text: string): Promise<void> {
  const isRaw = (expected: string): boolean => {
    const source = document.querySelector('pre');
    const shown = source?.checkVisibility() && source.textContent === expected;
    return Boolean(shown) && !document.querySelector('json-loupe');
  };
  await expect.poll(() => page.evaluate(isRaw, text)).toBe(true);
}

export function contentTypeOf(page: Page): Promise<string> {
  return page.evaluate(() => document.contentType);
}
