import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { licenceNotices } from '@/scripts/licences';

const root = mkdtempSync(join(tmpdir(), 'json-loupe-licences-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Gives the path of a module in the new package. */
function install(place, facts, files = {}) {
  const folder = join(root, 'node_modules', place);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ version: '1.0.0', ...facts }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, 'dist', 'index.js');
}

test('gives each bundled package once, with all its notice files', () => {
  install('outer', { name: 'outer', license: 'MIT' }, { LICENSE: 'Outer terms' });
  const inner = install(
    'outer/node_modules/@scope/inner',
    { name: '@scope/inner', license: 'Apache-2.0' },
    { 'LICENCE.md': 'Inner terms', NOTICE: 'Inner notice', 'license.js': 'code' },
  );
  const notices = licenceNotices([inner, `\0${inner}?commonjs`, join(root, 'lib/own.ts')]);
  expect(notices.split(/^=+\n/m).slice(1)).toEqual([
    '@scope/inner 1.0.0 (Apache-2.0)\n\nInner terms\n\nInner notice\n',
  ]);
});

test.each([
  ['MIT', 'Permission is hereby granted, free of charge'],
  ['Apache-2.0', 'TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION'],
])('supplies the text for a package that only names %s', (license, words) => {
  expect(licenceNotices([install('named', { name: 'named', license })])).toContain(words);
});

test.each([undefined, 'UNLICENSED'])('refuses a package whose licence is %s', (license) => {
  const path = install('bare', { name: 'bare', license });
  expect(() => licenceNotices([path])).toThrow(/^bare is bundled.*no licence information/);
});

test('covers only the bundled themes, and refuses one that is unknown or under the GPL', () => {
  const withTheme = (name) => licenceNotices([`node_modules/@shikijs/themes/dist/${name}.mjs`]);
  expect(withTheme('dracula')).toContain('Dracula Theme');
  expect(withTheme('dracula')).not.toContain('Catppuccin');
  expect(() => withTheme('unheard-of')).toThrow('no licence information for unheard-of');
  expect(() => withTheme('aurora-x')).toThrow('under the GPL');
});

test.each([
  ['jq-wasm', '1995-2005 International Business Machines', 'shall not be used in advertising'],
  ['jq-wasm', 'Kungliga Tekniska Högskolan', 'Redistributions in binary form'],
  ['jq-wasm', 'The NetBSD Foundation', 'PROVIDED BY THE NETBSD FOUNDATION'],
  ['jq-wasm', 'Emscripten authors', 'Permission is hereby granted'],
  ['jq-wasm', 'Rich Felker', 'Permission is hereby granted'],
  ['@tootallnate/quickjs-emscripten', 'Fabrice Bellard', 'Permission is hereby granted'],
  ['@tootallnate/quickjs-emscripten', 'Emscripten authors', 'Permission is hereby granted'],
])('gives the terms for what %s holds of %s', (name, holder, terms) => {
  const notices = licenceNotices([`node_modules/${name}/dist/index.js`]).split('It includes:');
  expect(notices.find((notice) => notice.includes(holder))).toContain(terms);
});
