import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';

/** The names, without hashes, of all that a built file loads before it runs. */
function loadedBy(entry) {
  const files = new Set([join(BUILT_EXTENSION, entry)]);
  for (const file of files) {
    const imports = /(?:from|import|src=) ?["'](\.?\/[^"']+\.js)["']/g;
    for (const [, path] of readFileSync(file, 'utf8').matchAll(imports)) {
      files.add(join(path.startsWith('/') ? BUILT_EXTENSION : dirname(file), path));
    }
  }
  return [...files].slice(1).map((file) => basename(file).replace(/-[\w-]{8}\.js$/, ''));
}

test('the plain tree loads no tool', () => {
  expect(loadedBy('overlay-view.js').sort()).toEqual(['capture', 'ui', 'viewer']);
});

test.each(['offscreen.html', 'devtools.html', 'overlay.js', 'dialog.js'])(
  '%s starts without the interface',
  (entry) => {
    expect(loadedBy(entry)).toContain('capture');
    expect(loadedBy(entry)).not.toContain('ui');
  },
);
