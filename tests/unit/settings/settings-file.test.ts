import { expect, test } from 'vitest';
import { readSettingsFile, writeSettingsFile } from '@/lib/settings/file';
import { defaultSettings } from '@/lib/settings/format';

const settings = {
  ...defaultSettings(),
  font: 'Café 明朝',
  disabledSites: ['*.a.test', 'file://'],
};
const read = (contents) => readSettingsFile(new Blob([contents]));
const file = (fields) =>
  JSON.stringify({ format: 'json-loupe-settings', settings: { version: 1, ...fields } });

test.each(['', '\ufeff'])(
  'reads an export in UTF-8 and UTF-16, after the mark %j',
  async (mark) => {
    const text = mark + (await writeSettingsFile(settings).text());
    const wide = () => Buffer.from(text, 'utf16le');
    for (const bytes of [text, wide(), wide().swap16()])
      expect(await read(bytes)).toEqual({ settings });
  },
);

test.each([
  [{ code: 'not-json' }, '{"format":'],
  [{ code: 'not-settings' }, 'null'],
  [{ code: 'not-settings' }, '{"version":1}'],
  [{ code: 'newer' }, file({ version: 2 })],
  [{ code: 'field', detail: 'output.indent' }, file({ output: { indent: 9 } })],
  [
    { code: 'field', detail: 'darkTheme.palette.background' },
    file({ darkTheme: { name: 'x', palette: { background: 'url(x)' } } }),
  ],
  [{ code: 'site', detail: 'a*b' }, file({ disabledSites: ['a*b'] })],
  [{ code: 'encoding' }, Buffer.from(file({ font: 'é' }), 'latin1')],
  [{ code: 'too-large' }, ' '.repeat(2_000_001)],
])('refuses a file with the problem %j', async (problem, contents) => {
  expect(await read(contents)).toMatchObject({ problem });
});
