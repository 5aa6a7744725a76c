import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { browserPlaces } from '@/lib/cli/browser-places';
import { findBrowser } from '@/lib/cli/find-browser';

const folder = mkdtempSync(join(tmpdir(), 'json-loupe-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function browserOfVersion(version: number) {
  const path = join(folder, `chromium-${version}`);
  writeFileSync(path, `#!/bin/sh\necho "Chromium ${version}.0.7000.1"\n`, { mode: 0o755 });
  return path;
}

describe.skipIf(process.platform === 'win32')('with shell scripts as browsers', () => {
  test('passes over a missing browser and an old one', () => {
    const recent = browserOfVersion(148);
    expect(
      findBrowser({ XDG_CACHE_HOME: folder }, [
        join(folder, 'none'),
        browserOfVersion(147),
        recent,
      ]),
    ).toBe(recent);
  });

  test('names the version of a browser that is too old', () => {
    expect(() => findBrowser({ XDG_CACHE_HOME: folder }, [browserOfVersion(147)])).toThrow(
      'chromium-147 is version 147',
    );
  });

  test('reports a wrong CHROME_PATH rather than using another browser', () => {
    const env = { CHROME_PATH: join(folder, 'none') };
    expect(() => findBrowser(env, [browserOfVersion(150)])).toThrow(/CHROME_PATH: .* not exist/);
  });
});

test('says how to install a browser when there is none', () => {
  expect(() => findBrowser({ XDG_CACHE_HOME: folder }, [])).toThrow(
    'npx @puppeteer/browsers install chrome@stable',
  );
});

test.each([
  ['linux', { PATH: '/a:/b' }, '/b/chromium'],
  ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['win32', { PROGRAMFILES: 'C:\\P' }, 'C:\\P\\Google\\Chrome\\Application\\chrome.exe'],
] as const)('looks where %s installs the browser', (platform, env, place) => {
  expect(browserPlaces(platform, env)).toContain(place);
});
