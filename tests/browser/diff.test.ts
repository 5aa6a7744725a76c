import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
const STRICT = { headers: { 'content-security-policy': "default-src 'none'; sandbox" } };

const summary = (tab: ViewerPage) =>
  expect.poll(async () => (await tab.texts('.diff .summary'))[0]);
const current = (tab: ViewerPage) => expect.poll(() => tab.texts('[aria-current=true] .content'));

async function fill(tab: ViewerPage, name: string, text: string) {
  await (await tab.page.$(`aria/${name}[role="textbox"]`))!.evaluate((box) => {
    box.focus();
    box.select();
  });
  await tab.page.keyboard.sendCharacter(text);
}

test('compares a chosen node of a page with pasted text, and exports the patch', async () => {
  const list = '[{"id":1,"n":9007199254740992,"at":1},{"id":2,"n":1.0},{"id":3,"n":"<b>"}]';
  const route = harness.server.serve(`{"list":${list}}`, STRICT);
  const viewer = new ViewerPage(await harness.open(route.url));
  await viewer.ready();
  await viewer.goTo('list');
  await viewer.click('Tools', 'Use this node in tools');
  await expect.poll(viewer.status).toContain('now work on this node');
  await viewer.click('Tools', 'Compare with…');
  const target = await harness.browser.waitForTarget((it) => it.url().includes('workbench.html'));
  const tab = new ViewerPage(await target.asPage());
  onTestFinished(() => tab.page.close());
  await tab.waitFor('[data-side=right] textarea:focus');
  expect(route.requests).toHaveLength(1);

  await fill(tab, 'Right text', '[1,\n?]');
  await expect.poll(tab.alert).toMatch(/right side cannot be compared.*line 2, column 1/is);
  await fill(tab, 'Right text', '[{n:1,id:2},{id:3,n:"<b>"},{id:1,n:9007199254740993,at:2}]');
  await fill(tab, 'Match items by', 'id');
  await fill(tab, 'Ignore', '$..at');
  await summary(tab).toBe('1 changed · 1 moved · 1 ignored');
  await tab.click('Next change');
  await current(tab).toEqual(['"n": 9007199254740992', '"n": 9007199254740993']);
  await expectAccessible(tab, '.compare');

  const { bytes } = await harness.downloads.capture(() => tab.click('Save patch'));
  expect(bytes.toString()).toBe(
    '[\n  {"op":"move","path":"/2","from":"/0"},\n' +
      '  {"op":"replace","path":"/2/n","value":9007199254740993}\n]\n',
  );

  await tab.click('Next change');
  await tab.press('?');
  await expect.poll(() => tab.texts('dialog dt')).toEqual(['Previous change', 'Next change']);
});

test('compares files in other formats, unfolds, and refuses one past the limit', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'json-loupe-diff-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const tab = await WorkbenchPage.launch(harness);
  async function pick(name: string, contents: string | Uint8Array) {
    await writeFile(join(folder, name), contents);
    await (await tab.page.$('input[type=file]'))!.uploadFile(join(folder, name));
  }
  const names = Array.from({ length: 2000 }, (_, at) => `n${at}`);
  await tab.pick('a.csv', `name\n${names.join('\n')}\n`);
  await tab.click('Compare');
  await tab.waitFor('[data-side=right] textarea');
  const records = names
    .with(0, 'first')
    .with(1999, 'last')
    .map((name) => ({ name }));
  await pick('b.json.gz', gzipSync(JSON.stringify(records)));
  await summary(tab).toBe('2 changed');
  await tab.click('Show 1,992 unchanged');
  await expect.poll(() => tab.texts('.fold')).toEqual([]);
  await tab.press('n');
  await current(tab).toEqual(['"name": "n1999"', '"name": "last"']);
  expect((await tab.texts('[role=listitem]')).length).toBeLessThan(100);

  await tab.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    const megabyte = new Blob([new Uint8Array(1e6)]);
    dataTransfer.items.add(new File(Array(129).fill(megabyte), 'big.json'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, clientX: 9, bubbles: true }));
  });
  await expect.poll(tab.alert).toMatch(/left side.*up to 128 MB, and this is 129 MB/s);
});

test('shows what formatting changes in the source', async () => {
  const viewer = await ViewerPage.open(harness, '{\n  "a": 1.0,\n"b":2\n}', STRICT);
  await viewer.click('Tools', 'Source vs formatted');
  await summary(viewer).toBe('1 changed');
  await current(viewer).toEqual(['"b":2', '  "b": 2']);
});
