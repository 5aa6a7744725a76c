import { expect, test } from 'vitest';
import { statusOf } from '@/lib/capture/tab-status';
import { defaultSettings } from '@/lib/settings/format';

test.each([
  ['noFileAccess', { url: 'file:///a.json', fileAccess: false }],
  ['browserPage', { url: 'https://chromewebstore.google.com/detail/x' }],
  ['unreachable', {}],
  ['loading', { loading: true }],
])('reports %s for a silent tab with %j', (status, facts) => {
  const tab = { url: 'https://a.test/', loading: false, fileAccess: true, ...facts };
  expect(statusOf(tab, defaultSettings())).toBe(status);
});
