import { bundledThemes } from 'shiki/themes';
import { expect, test } from 'vitest';
import { contrast } from '@/components/settings/themes/color';
import { paletteOf } from '@/components/settings/themes/palette';
import { findRequest } from '@/components/ui/custom-css';
import { firstInvalidField } from '@/lib/settings/format';

test('measures contrast as WCAG does', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
});

test("takes Dracula's published colours", async () => {
  expect(await paletteOf('dracula')).toMatchObject({
    background: '#282a36',
    'json-key': '#8be9fd',
    'json-string': '#f1fa8c',
  });
});

test.each(Object.keys(bundledThemes))('makes %s storable and readable', async (name) => {
  const palette = await paletteOf(name);
  expect(firstInvalidField({ version: 1, lightTheme: { name, palette } })).toBeUndefined();
  for (const text of ['text', 'muted', 'accent', 'json-key', 'json-string', 'json-number']) {
    for (const surface of ['background', 'raised', 'hover', 'selected']) {
      expect(contrast(palette[text], palette[surface])).toBeGreaterThanOrEqual(4.5);
    }
  }
});

test.each([
  'URL(a)',
  'u\\72 l(a)',
  '\\u\\000072\r\nl(a)',
  '-webkit-image-set("a" 1x)',
  '@\\69mport "a"',
])('finds the request in %j', (value) =>
  expect(findRequest(`.row {\n--a: ${value} }`)?.line).toBe(2),
);

test('lets gradients through', () => {
  expect(findRequest('.url { background-image: linear-gradient(red, blue) }')).toBeUndefined();
});
