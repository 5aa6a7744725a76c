import axe from 'axe-core';
import { expect } from 'vitest';

/** What axe-core finds in the viewer against WCAG A and AA, in the present colour scheme. */
export async function accessibilityFaults({ page }) {
  await page.evaluate(axe.source);
  return page.evaluate(`axe.run('json-loupe', { runOnly: ['wcag2a', 'wcag2aa'] })
    .then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`);
}

/** Runs every default rule, light and dark, on the page or on one element in any shadow root. */
export async function expectAccessible({ page }, selector?) {
  await page.evaluate(axe.source);
  const element = selector && (await page.$(`>>> ${selector}`));
  expect(element).not.toBeNull();
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    const found = await page.evaluate(async (context) => {
      const { violations } = await window.axe.run(context ?? document);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    }, element);
    expect.soft(found, value).toEqual([]);
  }
}
