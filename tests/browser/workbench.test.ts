import { afterEach, expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
afterEach(() => WorkbenchPage.wipe(harness));

const numbers = (count) => JSON.stringify(Array.from({ length: count }, (_, index) => index));
const saved = (workbench) => harness.downloads.capture(() => workbench.press('Control+s'));

async function tabOpenedBy(action) {
  const opening = harness.browser.waitForTarget((tab) => tab.url().includes('workbench.html'));
  await action();
  return WorkbenchPage.at((await (await opening).page())!);
}

test('opens from the popup', async () => {
  const popup = await harness.open(harness.extensionUrl('popup.html'));
  const workbench = await tabOpenedBy(() => popup.locator('aria/Open workbench').click());
  expect(await workbench.texts('h2')).toEqual(['Paste, type or drop JSON']);
  await workbench.page.close();
});

test('takes a handed-over document, and stores it only once it is edited', async () => {
  const sender = await harness.open(harness.extensionUrl('popup.html'));
  const workbench = await tabOpenedBy(() =>
    sender.evaluate(() => {
      const handover = { body: new Blob(['[1.0]']), name: 'response.json' };
      return chrome.runtime.sendMessage({ type: 'open-workbench', handover });
    }),
  );
  await expect.poll(workbench.rows).toEqual(['[', '1.0', ']']);
  expect(await workbench.stored()).toEqual([]);
  await workbench.typeAndSave(' ');
  expect(await workbench.stored()).toEqual([' [1.0]']);
  await workbench.page.close();
});

test('marks an error in place, and keeps the last valid tree until it is mended', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type('["é😀",\n1]');
  await workbench.ready();
  await workbench.press('ArrowLeft', 'Space', 'x');
  await expect.poll(workbench.alert).toContain('line 2, column 3. Expected a comma');
  await expect.poll(() => workbench.texts('.cm-lintRange-error')).toEqual(['x']);
  expect(await workbench.status()).toContain('Last valid version');
  await workbench.press('Backspace', 'Backspace', '2');
  await expect.poll(workbench.rows).toEqual(['[', '"é😀",', '12', ']']);
  expect(await workbench.alert()).toBe('');
});

test('keeps the reader’s place and the editor’s focus through an edit', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type(numbers(300));
  await workbench.ready();
  await workbench.page.focus('[role=tree]');
  await workbench.press('End');
  await expect.poll(workbench.shown).toContain('299');
  await workbench.page.focus('.cm-content');
  await workbench.press('Control+End', 'ArrowLeft', '7');
  await expect.poll(workbench.shown).toContain('2997');
  expect(await workbench.page.$('.cm-content:focus')).not.toBeNull();
});

test('formats with every token as spelled, as one step to undo', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  const text = '{"k":9007199254740993,"k":1.0}';
  await workbench.type(text);
  await workbench.click('Format');
  const trimmed = async () => (await workbench.text()).trimEnd();
  await expect.poll(trimmed).toBe('{\n  "k": 9007199254740993,\n  "k": 1.0\n}');
  await workbench.press('Control+z');
  await expect.poll(workbench.text).toBe(text);
});

test.each([
  ['mixed line endings', Buffer.from('[\r\n1,\n2\r]')],
  ['a byte order mark', Buffer.from('\uFEFF[1]')],
  ['invalid UTF-8', Buffer.from('"café"', 'latin1')],
])('leaves the bytes of a file with %s alone', async (_kind, bytes) => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick('file.json', bytes);
  await workbench.waitFor('.viewer');
  expect(await saved(workbench)).toEqual({ name: 'file.json', bytes });
});

test('keeps CRLF through an edit', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick('file.json', '[\r\n1]');
  await expect.poll(workbench.text).toBe('[\n1]');
  await workbench.press('Enter');
  await expect.poll(workbench.stored).toEqual(['\r\n[\r\n1]']);
});

test('opens a dropped file', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.page.$eval('.cm-content', (editor) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['[7]'], 'dropped.json'));
    editor.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect.poll(workbench.rows).toEqual(['[', '7', ']']);
  expect(await workbench.texts('h1')).toEqual(['dropped.json']);
});

test.each([
  ['file', (workbench, text) => workbench.pick('large.json', text)],
  [
    'paste',
    (workbench, text) => harness.clipboard.write(text).then(() => workbench.press('Control+v')),
  ],
])('sends a large %s to the viewer alone, and keeps the draft', async (_kind, bring) => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.typeAndSave('"mine"');
  await bring(workbench, numbers(400_000));
  await expect.poll(workbench.status).toContain('Over 2 MB');
  await workbench.ready();
  await workbench.press('End');
  await expect.poll(workbench.shown).toContain('399999');
  expect(await workbench.page.$('.cm-editor')).toBeNull();
  expect(await workbench.stored()).toEqual(['"mine"']);
});

test('opens a HAR file as requests, or as plain JSON', async () => {
  const entry = {
    startedDateTime: '2024-01-01T00:00:00.000Z',
    time: 12,
    request: { method: 'GET', url: 'https://api.test/orders', headers: [] },
    response: {
      status: 200,
      headers: [],
      content: { size: 2, mimeType: 'application/json', text: '[]' },
    },
  };
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick('trace.har', JSON.stringify({ log: { version: '1.2', entries: [entry] } }));
  const visible = () => workbench.page.$eval('main', (main) => main.innerText);
  await expect.poll(visible).toContain('orders');
  expect(await visible()).not.toContain('startedDateTime');
  await workbench.click('JSON');
  await expect.poll(workbench.rows).toContain('"version": "1.2",');
});
