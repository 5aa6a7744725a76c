import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';

const overlay = readFileSync(join(BUILT_EXTENSION, 'overlay.js'), 'utf8');

test('a tab loads one file for its first rows', () => {
  expect(overlay).toContain('treeitem');
  expect(overlay).not.toMatch(/(from|import) ?["'`]\.\//);
});

test.each(['searchbox', 'combobox', 'menuitem'])('that file has no %s', (role) => {
  expect(overlay).not.toContain(`role="${role}"`);
});
