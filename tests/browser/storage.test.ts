import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';

// Clicks beyond the real window never reach the panel, so no larger one is emulated.
const harness = useHarness({ defaultViewport: null, args: ['--window-size=1200,800'] });

function pageWith(policy: string): string {
  const headers = { 'content-security-policy': policy };
  return harness.server.serve('<title>App</title>', { type: 'text/html', headers }).url;
}

async function showStorage(page: Page): Promise<DevToolsPanel> {
  const panel = await (await DevToolsPanel.open(page)).show();
  await panel.click('Storage');
  return panel;
}

test('shows stored JSON under a strict policy, and follows refreshes and navigations', async () => {
  const page = await harness.open(pageWith("default-src 'none'"));
  await page.evaluate(() => {
    localStorage.setItem('user', '{"id":9007199254740993,"price":1.0}');
    localStorage.setItem('getItem', '["<img src=x>"]');
    localStorage.setItem('theme', 'dark');
    sessionStorage.setItem('cart', '{"items":["Café"]}');
  });
  const panel = await showStorage(page);
  await expect.poll(panel.names).toEqual(['getItem', 'user', 'cart']);
  expect(await panel.status()).toContain('3 JSON values · 1 other is not JSON');

  await panel.select('user');
  await expect.poll(panel.tree).toEqual(['{', '"id": 9007199254740993,', '"price": 1.0', '}']);

  await page.evaluate(() => localStorage.setItem('user', '{"id":2}'));
  await panel.click('Refresh');
  await expect.poll(panel.tree).toContain('"id": 2');

  await panel.fill('Filter by key or value', 'CAFÉ');
  await expect.poll(panel.names).toEqual(['cart']);
  await panel.fill('Filter by key or value', '');

  await page.goto(pageWith('sandbox'));
  await expect
    .poll(panel.status)
    .toMatch(/Storage is not accessible on this page\. .*(denied|sandboxed)/);
  await expect.poll(panel.names).toEqual([]);

  await page.goto(pageWith("default-src 'none'").replace('127.0.0.1', 'localhost'));
  await expect.poll(panel.status).toContain('This page has no JSON');

  await page.goto(pageWith("default-src 'none'"));
  await expect.poll(panel.names).toContain('getItem');
});

test('draws only the values on screen, and reaches the last by keyboard', async () => {
  const page = await harness.open(pageWith("default-src 'none'"));
  await page.evaluate(() => {
    localStorage.clear();
    for (let n = 1; n <= 3000; n++) sessionStorage.setItem(`item ${n}`, `{"n":${n}}`);
  });
  const panel = await showStorage(page);
  await panel.select('item 2');
  await panel.press('End');
  await expect.poll(panel.tree).toContain('"n": 3000');
  await expect.poll(panel.names).toContain('item 3000');
  expect((await panel.names()).length).toBeLessThan(200);

  await panel.fill('Filter by key or value', '"n":17}');
  await expect.poll(panel.names).toEqual(['item 17']);
});
