import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { SCENES } from '@/scripts/screenshots/scenes';

const ROOT = new URL('../../../', import.meta.url);
const namesIn = (folder: string) => readdirSync(new URL(folder, ROOT));
const prose = (page: string) =>
  readFileSync(new URL(page, ROOT), 'utf8').replace(/^```.*?^```/gms, '');

const PAGES = ['README.md', ...namesIn('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);

const LINKS = PAGES.flatMap((page) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(
    ([, path, anchor]) => ({
      page,
      file: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    }),
  ),
);

/** As GitHub spells them. */
function anchorsOf(page: string): string[] {
  return [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link leads to a file and a heading that exist', () => {
  const broken = LINKS.filter(
    ({ file, anchor }) =>
      !existsSync(new URL(file, ROOT)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('every linked file is in the npm package', () => {
  const { files } = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
  const packed = ['README.md', 'LICENSE', ...files];
  const isPacked = (file: string) => packed.some((entry) => `${file}/`.startsWith(`${entry}/`));
  expect(LINKS.filter(({ file }) => !isPacked(file))).toEqual([]);
});

test('every picture is shown on a page, and can be retaken', () => {
  const pictures = namesIn('docs/images').sort();
  const shown = LINKS.map(({ file }) => posix.basename(file)).filter((it) => it.endsWith('.png'));
  const retaken = Object.keys(SCENES).map((name) => `${name}.png`);
  expect([...new Set(shown)].sort()).toEqual(pictures);
  expect(retaken.sort()).toEqual(pictures);
});
