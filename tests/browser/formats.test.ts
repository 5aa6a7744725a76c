import { gzipSync } from 'node:zlib';
import { Encoder } from 'cbor-x/encode';
import { afterEach, expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
afterEach(() => WorkbenchPage.wipe(harness));

async function served(body, type) {
  return new ViewerPage(await harness.open(harness.server.serve(body, { type }).url));
}

test.each([
  ['application/yaml', 'id: 9007199254740993\n', 'YAML'],
  ['application/cbor', new Encoder().encode({ id: 9007199254740993n }), 'CBOR with cbor-x'],
  ['text/event-stream', 'data: {"id":9007199254740993}\n\n', 'Server-sent events'],
])('a response of type %s is named, and is not called invalid', async (type, body, name) => {
  const viewer = await served(body, type);
  await expect.poll(viewer.status).toContain(`Converted from ${name}`);
  await expect.poll(async () => (await viewer.rows()).join()).toContain('"id": 9007199254740993');
  expect(await viewer.status()).not.toContain('Not valid');
});

test('stray text is shown as text, above the tree', async () => {
  const warning = '<b>Warning</b>: no $page<br />';
  const viewer = await served(`${warning}\n{"total":1}`, 'application/json');
  await expect.poll(viewer.rows).toEqual(['{', '"total": 1', '}']);
  await expect.poll(() => viewer.texts('[aria-label="Text outside the JSON"]')).toEqual([warning]);
  expect(await viewer.alert()).toBe('');
});

test('the editor does not mark a Python literal as broken JSON', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type("{'size': (640, 480), 'ok': True}");
  await expect.poll(workbench.rows).toContain('"ok": true');
  await expect.poll(() => workbench.texts('.verdict')).toEqual(['Read as Python literal']);
  expect(await workbench.texts('.cm-lintRange-error')).toEqual([]);
});

test('a Markdown file is rendered safely, with an outline and JSON blocks that open', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  const filler = 'Words.\n\n'.repeat(400);
  await workbench.pick(
    'a.md',
    `<img src=x>\n\n# API\n\n${filler}## *Reply*\n\n~~~json\n{"n":1.0}\n~~~\n`,
  );
  await expect.poll(() => workbench.texts('nav button')).toEqual(['API', 'Reply']);
  expect(await workbench.page.$('article img')).toBeNull();
  await workbench.click('Reply');
  expect(await (await workbench.page.$('article h4')).isIntersectingViewport()).toBe(true);
  await workbench.click('Open as a tree');
  await expect.poll(workbench.rows).toEqual(['{', '"n": 1.0', '}']);
});

test('a large gzip of several members goes through storage, which is freed after it', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  const stored = () =>
    workbench.page.evaluate(`navigator.storage.getDirectory()
      .then((root) => Array.fromAsync(root.keys())).then((names) => names.length)`);
  const member = gzipSync(`{"text":"${'x'.repeat(988)}"}\n`.repeat(11_000));
  await workbench.pick('a.jsonl.gz', Buffer.concat([member, member, member]));
  await expect.poll(workbench.status).toContain('JSON Lines · 33,000 records · gzip');
  expect(await stored()).toBe(1);
  await workbench.pick('b.json', '[1]');
  await expect.poll(stored).toBe(0);
});
