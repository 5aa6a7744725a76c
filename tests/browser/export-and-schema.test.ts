import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const BODY = '[{"id":9007199254740993,"user":{"name":"=Zoë"}},{"id":"two","age":-1.50}]';
const STRICT = { headers: { 'content-security-policy': "default-src 'none'; sandbox" } };

test('previews, saves and copies an export', async () => {
  const viewer = await ViewerPage.open(harness, BODY, STRICT);
  const preview = () => expect.poll(() => viewer.texts('dialog pre'));
  const csv = "id,user.name,age\r\n9007199254740993,'=Zoë,\r\ntwo,,-1.50\r\n";
  await viewer.click('Tools', 'Export…');
  await preview().toEqual([csv]);
  const { name, bytes } = await harness.downloads.capture(() => viewer.click('Save file'));
  expect([name.split('.').at(-1), bytes.toString()]).toEqual(['csv', csv]);

  const yaml = '- id: 9007199254740993\n  user:\n    name: "=Zoë"\n- id: two\n  age: -1.50\n';
  await (await viewer.page.$('>>> select[name=format]'))!.type('Y');
  await preview().toEqual([yaml]);
  await viewer.click('Copy text');
  await expect.poll(() => harness.clipboard.read()).toBe(yaml);
});

test('fetches a remote schema only on a real click, then lists and marks the errors', async () => {
  const remote = harness.server.serve('{"properties":{"id":{"type":"integer"}}}');
  const headers = { 'set-cookie': 'secret=1' };
  const viewer = await ViewerPage.open(harness, BODY, { headers });
  await viewer.click('Tools', 'Validate');
  await viewer.waitFor('textarea:focus');
  await viewer.page.keyboard.sendCharacter(`{"items":{"$ref":"${remote.url}"}}`);
  await viewer.press('Control+Enter');
  await expect.poll(viewer.status).toContain(remote.url);
  await (await viewer.page.$('aria/Fetch'))!.evaluate((button) => button.click());
  expect(await viewer.status()).not.toContain('Working');
  await expectAccessible(viewer, '.tool');
  expect(remote.requests).toHaveLength(0);

  harness.requests.allow(remote.url);
  await viewer.click('Fetch');
  await expect.poll(viewer.alert).toContain('1 error');
  expect(remote.requests.map(({ headers }) => headers.cookie)).toEqual([undefined]);
  await viewer.waitFor('.violation');
  await expectAccessible(viewer, '.tool');
  await viewer.click('Tools', 'Export…');
  await viewer.waitFor('dialog pre');
  await expectAccessible(viewer, 'dialog');
});

test('goes from an error to its marked row, until the errors are cleared', async () => {
  const viewer = await ViewerPage.open(harness, BODY, STRICT);
  await viewer.click('Tools', 'Validate');
  await viewer.waitFor('textarea:focus');
  await viewer.page.keyboard.sendCharacter('{"items":{"properties":{"age":{"minimum":0}}}}');
  await viewer.click('Check document');
  await viewer.click('/1/age Must be at least 0. #/items/properties/age/minimum');
  await expect.poll(viewer.active).toBe('"age": -1.50Must be at least 0.');
  await viewer.click('Tools', 'Clear schema errors');
  await expect.poll(viewer.active).toBe('"age": -1.50');
});
