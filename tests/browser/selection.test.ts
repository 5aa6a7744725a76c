import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness({ separateProcesses: true });
const ROWS = ['{', '"id": 9007199254740993', '}'];
const JSON_TEXT = '{"id":9007199254740993}';

const serve = (html, headers = {}) =>
  harness.server.serve(html, { type: 'text/html', headers }).url;
const open = async (html, headers = {}) => new ViewerPage(await harness.open(serve(html, headers)));
const hasDialog = async (frame) => (await frame.$('json-loupe-dialog')) !== null;
const selectAll = (frame) => frame.evaluate(() => getSelection().selectAllChildren(document.body));

/** Calls the listener as Chrome does, for the active tab or its only subframe. */
async function choose(menuItemId, { inFrame = false, selectionText = '' } = {}) {
  const worker = await harness.serviceWorker();
  const click = async (info, subframe) => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    const target = { tabId: tab.id, allFrames: true };
    const frames = subframe ? await chrome.scripting.executeScript({ target, func: () => 0 }) : [];
    const frameId = Math.max(0, ...frames.map((frame) => frame.frameId));
    chrome.contextMenus.onClicked.dispatch({ ...info, frameId }, tab);
  };
  await worker.evaluate(click, { menuItemId, selectionText }, inFrame);
}

async function expectWorkbench() {
  const target = await harness.browser.waitForTarget((each) => each.url().includes('/workbench'));
  const workbench = new ViewerPage(await target.asPage());
  await expect.poll(workbench.rows).toEqual(ROWS);
  await workbench.page.close();
}

test('formats part of a text field, keeps keys from the page, and gives the focus back', async () => {
  const viewer = await open(`<textarea>{"no":0}[INFO] [1] ${JSON_TEXT}</textarea><script>
    keys = []; document.addEventListener('keydown', (event) => keys.push(event.key), true);
    field = document.querySelector('textarea'); field.focus(); field.setSelectionRange(8, 99);
  </script>`);
  await choose('format-selection');
  await expect.poll(viewer.rows).toEqual(ROWS);
  expect(await viewer.status()).toContain('Left out 10 characters');
  await viewer.press('ArrowDown');
  await expect.poll(viewer.active).toBe(ROWS[1]);
  await viewer.press('Escape');
  expect(await hasDialog(viewer.page)).toBe(false);
  const state = '[keys, document.activeElement === field, field.selectionStart]';
  expect(await viewer.page.evaluate(state)).toEqual([[], true, 8]);
});

test('names the line of an error, whatever the styles of the page', async () => {
  const viewer = await open(`<style>html { zoom: 1.5; transform: rotate(2deg) }
    * { font-size: 40px !important; letter-spacing: 9px !important; opacity: .9 !important }
    </style><pre>got {\n"a": 1,\n"b" 2\n}</pre>`);
  await selectAll(viewer.page);
  await choose('format-selection');
  await expect.poll(viewer.alert).toContain('line 3, column 5');
  const look = await viewer.page.$eval('>>> dialog', (dialog) => [
    Math.round(dialog.getBoundingClientRect().width),
    getComputedStyle(dialog).letterSpacing,
  ]);
  expect(look).toEqual([920, 'normal']);
});

test.each([
  "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
  'sandbox',
])('formats a page under the policy %s', async (policy) => {
  const viewer = await open(JSON_TEXT, { 'content-security-policy': policy });
  await choose('format-page');
  await expect.poll(viewer.rows).toEqual(ROWS);
  await viewer.press('Escape');
  expect(await hasDialog(viewer.page)).toBe(false);
});

test('keeps tags and entities in JSON sent as HTML, with one request', async () => {
  const route = harness.server.serve('["<b>é</b> &amp;"]', { type: 'text/html' });
  const viewer = new ViewerPage(await harness.open(route.url));
  await choose('format-page');
  await expect.poll(viewer.rows).toEqual(['[', '"<b>é</b> &amp;"', ']']);
  expect(route.requests).toHaveLength(1);
});

test.each(['#plain', '>>> #shadowed'])('formats the right-clicked block %s', async (selector) => {
  const viewer = await open(`<pre id=other>[1,2]</pre><pre id=plain>${JSON_TEXT}</pre>
    <div><template shadowrootmode=open><code id=shadowed>${JSON_TEXT}</code></template></div>`);
  await viewer.page.click(selector, { button: 'right' });
  await viewer.page.hover('#other');
  await choose('format-page');
  await expect.poll(viewer.rows).toEqual(ROWS);
});

test('formats the page when the click is beside its blocks', async () => {
  const viewer = await open(`<!doctype html><p>${JSON_TEXT}</p><pre>other</pre>`);
  await viewer.page.click('p', { button: 'right' });
  await viewer.page.hover('pre');
  await choose('format-page');
  await expect.poll(viewer.rows).toEqual(ROWS);
});

test.each([
  ['a block', `<p>[1]</p><pre>${JSON_TEXT}</pre>`, `find('id')`],
  ['a text field', `<input id=a value='${JSON_TEXT}'>`, 'a.focus(), a.setSelectionRange(2, 4)'],
])('takes a lone selected word for a click in %s', async (_, markup, select) => {
  const viewer = await open(markup);
  await viewer.page.evaluate(select);
  await choose('format-selection', { selectionText: 'id' });
  await expect.poll(viewer.rows).toEqual(ROWS);
});

test('offers one item on a selection, and one elsewhere', async () => {
  const items = await (
    await harness.serviceWorker()
  ).evaluate(async () => {
    const created = [];
    const { create } = chrome.contextMenus;
    chrome.contextMenus.create = (item) => (created.push(item), create(item));
    chrome.runtime.onStartup.dispatch();
    await navigator.locks.request('menu', () => (chrome.contextMenus.create = create));
    return created.map(({ title, contexts }) => [title, contexts]);
  });
  expect(items).toEqual([
    ['Format selection', ['selection']],
    ['Format this block or page', ['page']],
  ]);
});

test('reads rich text indented with no-break spaces, and copies a node of it', async () => {
  const viewer = await open(`<div contenteditable>{<br>&nbsp; "id":9007199254740993<br>}</div>`);
  await viewer.page.focus('div');
  await viewer.press('Control+a');
  await choose('format-selection');
  await expect.poll(viewer.rows).toEqual(ROWS);
  expect(await viewer.status()).toContain('No-break spaces');
  await viewer.press('ArrowDown');
  await expect.poll(viewer.active).toBe(ROWS[1]);
  await viewer.press('Control+c');
  await expect.poll(() => harness.clipboard.read()).toBe('9007199254740993');
});

test('closes an open menu on Escape before it closes itself', async () => {
  const viewer = await open(JSON_TEXT);
  await choose('format-page');
  await viewer.ready();
  await viewer.click('Copy');
  await viewer.waitFor('[role=menuitem]:focus');
  await viewer.press('Escape');
  await viewer.waitFor('[role=tree]:focus');
  await viewer.press('Escape');
  expect(await hasDialog(viewer.page)).toBe(false);
});

test('explains a selection with no JSON', async () => {
  const viewer = await open('<p>[INFO] all is well</p>');
  await selectAll(viewer.page);
  await choose('format-selection');
  await expect.poll(viewer.alert).toContain('No JSON found');
});

test.each([
  ['<a><b>1</b></a>', ['<a>', '  <b>1</b>', '</a>']],
  ['/**/ a.b({"x":1});', ['{', '"x": 1', '}']],
  ['// note\n{x: 1,}', ['{', '"x": 1', '}']],
])('reads the whole selection %j in its own format', async (text, shown) => {
  const viewer = await open(`<pre>${text.replaceAll('<', '&lt;')}</pre>`);
  await selectAll(viewer.page);
  await choose('format-selection');
  await expect.poll(viewer.shown).toEqual(shown);
});

test('never reads a password field', async () => {
  const viewer = await open(`<input type=password value='${JSON_TEXT}'>`);
  await viewer.page.$eval('input', (input) => (input.focus(), input.select()));
  await choose('format-selection', { selectionText: JSON_TEXT });
  await expect.poll(viewer.alert).toBe('Password fields are never read.');
});

test('shows the text of a small frame of the same origin over the whole page', async () => {
  const viewer = await open(`<iframe src="${harness.server.serve(JSON_TEXT).url}"></iframe>`);
  await choose('format-page', { inFrame: true });
  await expect.poll(viewer.rows).toEqual(ROWS);
});

test('keeps the text of a large frame of another origin inside that frame', async () => {
  const url = serve(JSON_TEXT).replace('127.0.0.1', 'localhost');
  const { page } = await open(`<iframe width=700 height=500 src="${url}"></iframe>`);
  await selectAll(page.frames()[1]);
  await choose('format-selection', { inFrame: true });
  await expect.poll(new ViewerPage(page.frames()[1]).rows).toEqual(ROWS);
  expect(await hasDialog(page)).toBe(false);
});

test('opens the workbench for a small frame of another origin', async () => {
  const url = serve(JSON_TEXT).replace('127.0.0.1', 'localhost');
  const { page } = await open(`<iframe src="${url}"></iframe>`);
  await choose('format-page', { inFrame: true });
  await expectWorkbench();
  expect(await hasDialog(page)).toBe(false);
});

test('opens the workbench where a page cannot be scripted', async () => {
  await harness.open('chrome://version');
  await choose('format-selection', { selectionText: `got ${JSON_TEXT}` });
  await expectWorkbench();
});

test('hands the dialog’s document to the workbench', async () => {
  const viewer = await open(`<p>got ${JSON_TEXT}</p>`);
  await choose('format-page');
  await viewer.click('Open in workbench');
  await expectWorkbench();
});

test('stays open when Esc closes a menu or a dialog of the viewer', async () => {
  const viewer = await open(`<p>${JSON_TEXT}</p>`);
  await selectAll(viewer.page);
  await choose('format-selection');
  await expect.poll(viewer.rows).toEqual(ROWS);
  for (const [key, layer] of [
    ['Control+k', 'dialog dialog[open]'],
    ['Shift+F10', ':popover-open'],
  ]) {
    await viewer.press(key);
    await viewer.waitFor(layer);
    await viewer.press('Escape');
    await expect.poll(() => viewer.texts(layer)).toEqual([]);
    await viewer.waitFor('[role=tree]:focus');
  }
  await viewer.press('Escape');
  expect(await hasDialog(viewer.page)).toBe(false);
});
