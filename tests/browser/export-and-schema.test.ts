import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { inOverlay } from './support/overlay';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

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

test('leaves a remote schema to the workbench, which follows its redirect', async () => {
  const { server } = harness;
  const remote = server.serve('{"properties":{"id":{"type":"integer","format":"uuid"}}}');
  const moved = server.serve('', { status: 301, headers: { location: remote.url } });
  const viewer = await ViewerPage.open(harness, BODY, { headers: { 'set-cookie': 'secret=1' } });
  await viewer.click('Tools', 'Validate');
  await viewer.waitFor('textarea:focus');
  await viewer.page.keyboard.sendCharacter(`{"items":{"$ref":"${moved.url}"}}`);
  await viewer.press('Control+Enter');
  await expect.poll(viewer.status).toContain(moved.url);
  expect(await viewer.page.$('aria/Fetch')).toBeNull();
  await expectAccessible(viewer, '.tool');

  await viewer.click('Continue in workbench');
  const target = await harness.browser.waitForTarget((each) => each.url().includes('/workbench'));
  const workbench = await WorkbenchPage.at(await target.asPage());
  await expect.poll(workbench.status).toContain(`${moved.url}, which has not been fetched`);
  expect(await workbench.text()).toBe(BODY);
  expect(moved.requests).toHaveLength(0);

  for (const { url } of [moved, remote]) harness.requests.allow(url);
  await workbench.click('Fetch');
  await expect.poll(workbench.alert).toContain('2 errors');
  expect(await workbench.status()).toContain(`redirected to ${remote.url}.`);
  await workbench.click('Check formats');
  await expect.poll(workbench.alert).toContain('1 error');
  const cookies = [...moved.requests, ...remote.requests].map(({ headers }) => headers.cookie);
  expect(cookies).toEqual([undefined, undefined]);
  await workbench.waitFor('.violation');
  await expectAccessible(workbench, '.tool');
});

test('the engine fetches nothing for a port that comes from a web page', async () => {
  const remote = harness.server.serve('{}');
  const viewer = await ViewerPage.open(harness, BODY);
  // A job that is allowed shows that the engine is running, and that such a port reaches it.
  await viewer.click('Tools', 'Export…');
  await viewer.waitFor('dialog pre');
  await expectAccessible(viewer, 'dialog');
  await inOverlay(
    viewer,
    `replies = [];
    for (const name of ['fetchSchema', ['fetchSchema']]) {
      const port = chrome.runtime.connect({ name: 'job' });
      port.onMessage.addListener((reply) => reply.type && replies.push(reply));
      port.postMessage({ name, params: { address: '${remote.url}' } });
    }`,
  );
  const refusal = { type: 'fault', cause: expect.stringContaining('Only an extension page') };
  await expect.poll(() => inOverlay(viewer, 'replies')).toEqual([refusal, refusal]);
  expect(remote.requests).toHaveLength(0);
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
