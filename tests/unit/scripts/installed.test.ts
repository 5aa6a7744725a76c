import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { dependenciesAreCurrent } from '@/scripts/setup/installed.js';

const LOCKED = {
  '': {},
  'node_modules/a': { version: '2.0.0' },
  'node_modules/other-platform': { version: '1.0.0', optional: true },
};

function projectWith(installed?: object) {
  const root = mkdtempSync(join(tmpdir(), 'json-loupe-test-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'node_modules/a'), { recursive: true });
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: LOCKED }));
  const record = join(root, 'node_modules/.package-lock.json');
  if (installed) writeFileSync(record, JSON.stringify({ packages: installed }));
  return root;
}

test.each([
  ['an interrupted install is redone', undefined, false],
  ['a missing package is installed', {}, false],
  ['an old version is replaced', { 'node_modules/a': { version: '1.0.0' } }, false],
  ['a matching install is kept', { 'node_modules/a': { version: '2.0.0' } }, true],
])('%s', (_, installed, current) => {
  expect(dependenciesAreCurrent(projectWith(installed))).toBe(current);
});
