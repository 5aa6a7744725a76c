import { expect, test, vi } from 'vitest';
import { browser } from '@/lib/browser/api';
import { welcomeOnInstall } from '@/lib/browser/welcome';

vi.mock('@/lib/browser/api', () => ({ browser: {} }));

/** The tabs that the event opens. */
async function opened(reason, url, inIncognitoContext = false) {
  const tabs = [];
  let listener;
  Object.assign(browser, {
    extension: { inIncognitoContext },
    runtime: { getURL: (path) => path, onInstalled: { addListener: (it) => (listener = it) } },
    tabs: { query: async () => (url ? [{ url }] : []), create: async (tab) => tabs.push(tab) },
  });
  welcomeOnInstall();
  await listener({ reason });
  return tabs;
}

test.each([
  ['chrome://extensions/', true],
  ['chrome://extensions/?id=abc', true],
  ['https://chromewebstore.google.com/detail/json-loupe/abc', true],
  ['https://chrome.google.com/webstore/detail/abc', true],
  ['https://chromewebstore.google.com.example.org/', false],
  ['https://example.org/?from=chrome://extensions/', false],
  ['about:blank', false],
  [undefined, false],
])('an install at %s takes the focus: %s', async (url, active) => {
  expect(await opened('install', url)).toEqual([{ url: '/welcome.html', active }]);
});

test('opens nothing on an update, or a second time for incognito', async () => {
  expect(await opened('update', 'chrome://extensions/')).toEqual([]);
  expect(await opened('chrome_update', 'chrome://extensions/')).toEqual([]);
  expect(await opened('install', 'chrome://extensions/', true)).toEqual([]);
});
