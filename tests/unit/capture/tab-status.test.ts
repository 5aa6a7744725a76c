import { expect, test } from 'vitest';
import { statusOf } from '@/lib/capture/tab-status';
import { defaultSettings } from '@/lib/settings/format';

test.each([
  ['noFileAccess', { url: 'file:///a.json', hasAccess: false }],
  ['browserPage', { url: 'https://chromewebstore.google.com/detail/x' }],
  ['ownPage', { url: 'chrome-extension://abc/workbench.html', isOurs: true }],
  ['noSiteAccess', { hasAccess: false, loading: true }],
  ['dataAddress', { url: 'data:application/problem+json;base64,e30=' }],
  ['browserPage', { url: 'data:text/html,{}' }],
  ['unreachable', { url: 'blob:https://a.test/1234' }],
  ['unreachable', {}],
  ['loading', { loading: true }],
])('reports %s for a silent tab with %j', (status, facts) => {
  const tab = { url: 'https://a.test/', loading: false, hasAccess: true, ...facts };
  expect(statusOf(tab, defaultSettings())).toBe(status);
});
