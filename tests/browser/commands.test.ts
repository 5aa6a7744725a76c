import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const BODY = '{"a":{"b":1},"link":"https://example.com/"}';
const open = (body = BODY, options = {}) => ViewerPage.open(harness, body, options);
const policy = (value) => ({ headers: { 'content-security-policy': value } });
const focused = ({ page }) =>
  page.$eval('json-loupe', ({ shadowRoot }) => shadowRoot.activeElement?.role);
const menu = async (viewer) => (await viewer.texts(':popover-open button')).join();

test('runs a command from the palette, and gives the focus back', async () => {
  const viewer = await open(BODY, policy("default-src 'none'"));
  await viewer.press('Control+k');
  await expect.poll(() => focused(viewer)).toBe('combobox');
  await expectAccessible(viewer, 'dialog');
  await viewer.page.keyboard.type('all colps');
  await viewer.press('Enter');
  await expect.poll(async () => (await viewer.rows()).length).toBe(4);
  expect(await focused(viewer)).toBe('tree');
});

test('gives no key to two commands, or to a command and the tree', async () => {
  const viewer = await open();
  await viewer.press('?');
  await viewer.waitFor('dialog kbd');
  const keys = await viewer.texts('dialog kbd');
  expect(keys).toEqual(expect.arrayContaining(['Ctrl+K', 'Shift+→', 'E']));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  await expectAccessible(viewer, 'dialog');
});

test('opens the menu of a row by mouse and by keyboard, but not on a link', async () => {
  const viewer = await open();
  await (await viewer.page.$('>>> [aria-level="3"]')).click({ button: 'right' });
  await expect.poll(() => focused(viewer)).toBe('menuitem');
  expect(await viewer.active()).toBe('"b": 1');
  expect(await menu(viewer)).toContain('Copy');
  await expectAccessible(viewer, ':popover-open');
  for (const key of ['Shift+F10', 'ContextMenu']) {
    await viewer.press('Escape');
    expect([await menu(viewer), await focused(viewer)]).toEqual(['', 'tree']);
    await viewer.press(key);
    await expect.poll(() => focused(viewer)).toBe('menuitem');
  }
  await viewer.press('Escape');
  const leftToBrowser = await viewer.page.$eval('>>> [role=treeitem] a', (link) =>
    link.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
  );
  expect(leftToBrowser).toBe(true);
});

test('keeps the toolbar to one line at 400 px, with the rest under More', async () => {
  const viewer = await open();
  const size = () =>
    viewer.page.$eval('>>> .toolbar', (bar) => [bar.scrollWidth, bar.offsetHeight]);
  const [, height] = await size();
  await viewer.page.setViewport({ width: 400, height: 700 });
  await expect.poll(size).toEqual([400, height]);
  await viewer.click('More');
  await expect.poll(() => menu(viewer)).toContain('Collapse all');
  await expectAccessible(viewer, '.toolbar');
  await viewer.click('Open in workbench');
  const target = await harness.browser.waitForTarget((each) => each.url().includes('/workbench'));
  const workbench = new ViewerPage(await target.asPage());
  await expect.poll(workbench.rows).toContain('"b": 1');
  await workbench.page.close();
});

test.each(["default-src 'none'", "sandbox allow-scripts; default-src 'none'"])(
  'gives the console an exact json under %s',
  async (value) => {
    const { page } = await open('{"id":9007199254740993,"n":1.5,"s":"é"}', policy(value));
    await expect.poll(() => page.evaluate('"json" in window')).toBe(true);
    const facts = '[typeof json.id, String(json.id), json.n, json.s, json === json]';
    expect(await page.evaluate(facts)).toEqual(['bigint', '9007199254740993', 1.5, 'é', true]);
  },
);

test('gives JSON Lines as an array, and takes json away when formatting is off', async () => {
  const { page } = await open('{"a":1}\n{"a":2}\n', { type: 'application/x-ndjson' });
  await expect.poll(() => page.evaluate('window.json')).toEqual([{ a: 1 }, { a: 2 }]);
  const worker = await harness.serviceWorker();
  await worker.evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.commands.onCommand.dispatch('toggle-site', tab);
  });
  await expect.poll(() => page.evaluate('"json" in window')).toBe(false);
  await worker.evaluate(() => chrome.storage.local.clear());
  await expect.poll(() => page.evaluate('"json" in window')).toBe(true);
});

test('shows headers as sent, without secrets, after the service worker has stopped', async () => {
  const headers = { 'set-cookie': 'id=s3cret', 'x-api-key': 's3cret', 'x-trace': '<b>7</b>' };
  const viewer = await open(BODY, { status: 404, headers });
  await viewer.page.reload();
  await viewer.ready();
  await expect.poll(() => viewer.page.evaluate('"json" in window')).toBe(true);
  await (await harness.serviceWorker()).close();
  await viewer.press('h');
  await viewer.waitFor('.headers dd');
  const [names, values] = [await viewer.texts('.headers dt'), await viewer.texts('.headers dd')];
  const shown = Object.fromEntries(names.map((name, at) => [name.toLowerCase(), values[at]]));
  expect(shown).toMatchObject({
    method: 'GET',
    status: '404 Not Found',
    size: `${BODY.length} bytes`,
    'content-type': 'application/json',
    'x-trace': '<b>7</b>',
    cookie: '(hidden)',
    'set-cookie': '(hidden)',
    'x-api-key': '(hidden)',
  });
  expect(values.join()).not.toContain('s3cret');
  await expectAccessible(viewer, '.headers');
});
