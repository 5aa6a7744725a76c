// These read the existing build in .output/chrome-mv3, which `npm test` refreshes first.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storeFiles } from '../support/store-files';

const files = await storeFiles();
const text = (name) => String(files.get(name));
const manifest = () => JSON.parse(text('manifest.json'));

test('holds only what runs, its translations and its licences', () => {
  const expected = [
    /^((assets|chunks|overlay)\/)?[\w.-]+\.(js|wasm)$/,
    /^[a-z]+\.html$/,
    /^(manifest|header-rules|messages\/[\w-]+|_locales\/\w+\/messages)\.json$/,
    /^icon\/(\d+\.png|icon\.svg)$/,
    /^(LICENSE|THIRD-PARTY-NOTICES)\.txt$/,
  ];
  expect([...files.keys()].filter((name) => !expected.some((it) => it.test(name)))).toEqual([]);
});

test('holds no evaluated code, remote script or source map', () => {
  const forbidden = [
    /(?<!inspectedWindow\.)\beval\(/,
    /\bnew Function\b|\bFunction\((?!\?)/,
    /\bimportScripts\b|sourceMappingURL/,
    /(["'`])(https?:)?\/\/[^\s"'`]+\.(m?js|wasm)(\?[^\s"'`]*)?\1/,
    /(import\(|\bfrom ?|<script[^>]+src=)["'`]https?:/,
  ];
  const code = [...files.keys()].filter((name) => /\.(js|html)$/.test(name));
  expect(code).toContain('background.js');
  const found = code.flatMap((name) => {
    const source = text(name);
    return forbidden.flatMap((it) => (it.test(source) ? `${name}: ${it.exec(source)[0]}` : []));
  });
  expect(found).toEqual([]);
  expect(manifest().content_security_policy).toEqual({
    extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
  });
});

test('has a manifest within the store’s rules, in every language', () => {
  const { manifest_version, version, icons, default_locale, ...rest } = manifest();
  expect(manifest_version).toBe(3);
  expect(version).toMatch(/^(0|[1-9]\d{0,3})(\.(0|[1-9]\d{0,3})){0,3}$/);
  for (const key of ['key', 'update_url', 'sandbox']) expect(rest).not.toHaveProperty(key);
  for (const size of [16, 48, 128]) {
    const png = files.get(icons[size]);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  }
  const locales = [...files.keys()].filter((name) => name.startsWith('_locales/'));
  expect(locales).toContain(`_locales/${default_locale}/messages.json`);
  for (const locale of locales) {
    const messages = JSON.parse(text(locale));
    for (const [, name] of text('manifest.json').matchAll(/__MSG_(\w+)__/g)) {
      expect(messages[name]?.message, `${locale}: ${name}`).toBeTruthy();
    }
    expect(messages.name.message.length, locale).toBeLessThanOrEqual(75);
    expect(messages.description.message.length, locale).toBeLessThanOrEqual(132);
  }
});

test('asks for exactly the permissions that the privacy policy explains', () => {
  const page = readFileSync(new URL('../../../docs/settings.md', import.meta.url), 'utf8');
  const table = page.split(/^#+ /m).find((section) => section.startsWith('Permissions'));
  const explained = [...table.matchAll(/^\| (`.+?`) +\| \w.{20,}\|$/gm)].flatMap(([, names]) =>
    names.replaceAll('`', '').split(', '),
  );
  const asked = Object.entries(manifest()).flatMap(([key, names]) =>
    key.endsWith('permissions') ? names : [],
  );
  expect(explained.sort()).toEqual(asked.sort());
});

test('carries the licences of pages’ and workers’ packages, and of what is inside them', () => {
  const notices = text('THIRD-PARTY-NOTICES.txt');
  for (const name of ['svelte', '@codemirror/view', 'jq-wasm', 'quicktype-core', 'fflate']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
  for (const inner of [
    'Stephen Dolan',
    'K.Kosako',
    'decNumber',
    'Emscripten',
    'Feather',
    'Halliday',
    'Dracula Theme',
  ]) {
    expect(notices).toContain(inner);
  }
  expect(notices).not.toMatch(/^(vitest|puppeteer-core) \d/m);
});
