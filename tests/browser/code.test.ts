import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const BODY = '{"users":[{"id":9007199254740993,"first-name":"Ada","<b>":null},{"id":2}]}';
const SANDBOX = { 'Content-Security-Policy': "default-src 'none'; sandbox" };

async function open(language, headers = {}) {
  const { url } = harness.server.serve(BODY, { headers });
  const viewer = new ViewerPage(await harness.open(`${url}#view=code&lang=${language}`));
  const code = async () => (await viewer.texts('.code .line')).join('\n');
  const control = async (name) => (await viewer.page.$(`>>> [name=${name}]`))!;
  return { viewer, code, control };
}

test('a link opens its language, whose options, copy and save work in a sandbox', async () => {
  const { viewer, code, control } = await open('dataclasses', SANDBOX);
  await expect.poll(code).toContain('users: list[User]');
  await (await control('typingNames')).focus();
  await viewer.press('Space');
  await (await control('root')).focus();
  await viewer.press('End', 's');
  await expect.poll(code).toContain('class Roots:\n    users: List[User]');
  await expect.poll(() => viewer.texts('.code .keyword')).toContain('class');

  await viewer.click('Copy code');
  await expect
    .poll(() => harness.clipboard.read())
    .toContain('data["first-name"] = self.first_name');
  const { name, bytes } = await harness.downloads.capture(() => viewer.click('Save code'));
  expect([name, bytes.toString()]).toEqual(['Roots.py', await harness.clipboard.read()]);

  await (await control('language')).select('rust');
  await expect.poll(code).toContain('#[serde(rename = "<b>",');
});

test('TypeScript says that it rounds, in a view with no accessibility violation', async () => {
  const { viewer, code } = await open('typescript');
  await expect.poll(code).toContain('"first-name"?: string;');
  expect(await viewer.status()).toContain('more than 53 bits');
  await viewer.waitFor('.code .keyword');
  await viewer.page.evaluate(axe.source);
  for (const value of ['light', 'dark']) {
    await viewer.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    const found = 'axe.run().then(({ violations }) => violations.map(({ id }) => id))';
    expect(await viewer.page.evaluate(found), value).toEqual([]);
  }
});
