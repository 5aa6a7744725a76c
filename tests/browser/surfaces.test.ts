import type { Frame } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness({ defaultViewport: null, args: ['--window-size=1200,800'] });
const VALUE = { z: { name: 'needle' }, inner: '{"deep":true}', a: [1, 2] };
const BODY = JSON.stringify(VALUE);
const STRICT = { 'content-security-policy': "default-src 'none'; sandbox" };
const copied = () => expect.poll(async () => (await harness.clipboard.read()).trimEnd());

/** The panel's keys go to DevTools' page, and its elements are in a frame of that page. */
class FramedViewer extends ViewerPage {
  frame!: Frame;

  override texts(selector: string) {
    return this.frame.$$eval(selector, (all) => all.map((each) => each.textContent));
  }

  override async waitFor(selector: string) {
    await expect.poll(() => this.texts(selector), { message: selector }).not.toEqual([]);
  }
}

async function runFromPalette(viewer: ViewerPage, command: string) {
  await viewer.press('Control+k');
  await viewer.waitFor('[aria-label="Find a command"]:focus');
  await viewer.page.keyboard.sendCharacter(command);
  await viewer.press('Enter');
}

/** By keyboard alone, from a tree of BODY that has the focus. */
async function useEveryFeature(viewer: ViewerPage) {
  const backInTree = () => viewer.waitFor('[role=tree]:focus');
  await harness.clipboard.write('');
  await viewer.search('NEEDLE');
  await expect.poll(viewer.status).toContain('1 of 1');
  await expect.poll(viewer.active).toBe('"name": "needle"');
  await viewer.press('Escape');
  await backInTree();

  await runFromPalette(viewer, 'Copy value');
  await copied().toBe('needle');
  await backInTree();

  await viewer.goTo('.inner');
  await expect.poll(viewer.active).toContain('"inner"');
  await viewer.press('Shift+F10');
  await viewer.waitFor('[role=menuitem]:focus');
  await viewer.press('Escape');
  await backInTree();

  await viewer.press('v');
  await expect.poll(viewer.rows).toContain('"deep": true');
  await viewer.press('Escape');
  await expect.poll(viewer.rows).not.toContain('"deep": true');
  await backInTree();

  await viewer.press('Control+a', 'Control+c');
  await copied().toBe(JSON.stringify(VALUE, null, 2));

  await viewer.press('q');
  await viewer.waitFor('[role=combobox]:focus');
  await viewer.page.keyboard.sendCharacter('$.a[?@ > 1]');
  await viewer.press('Enter');
  await expect.poll(viewer.rows).toEqual(['[', '2', ']']);
  await runFromPalette(viewer, 'Table');
  await expect.poll(() => viewer.texts('[role=gridcell]')).toContain('2');
}

test('works in the overlay of a sandboxed response', async () => {
  await useEveryFeature(await ViewerPage.open(harness, BODY, { headers: STRICT }));
});

test('works in the selection dialog', async () => {
  const page = await harness.open(harness.server.serve(BODY, { type: 'text/html' }).url);
  const worker = await harness.serviceWorker();
  await worker.evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'format-page', frameId: 0 }, tab);
  });
  const viewer = new ViewerPage(page);
  await viewer.ready();
  await useEveryFeature(viewer);
});

test('works in the workbench, where the search follows each edit', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type(BODY);
  await workbench.ready();
  await workbench.page.focus('[role=tree]');
  await useEveryFeature(workbench);
  for (const [text, found] of [
    [BODY.replace('2', '"needle"'), '1 of 2'],
    ['["needle","needle","needle"]', '1 of 3'],
  ]) {
    await workbench.page.focus('.cm-content');
    await workbench.press('Control+a');
    await workbench.type(text);
    await expect.poll(workbench.status).toContain(found);
  }
  await workbench.waitFor('.cm-content:focus');
});

test('works in the DevTools panel', async () => {
  const page = await harness.open(harness.server.serve('<p>App', { type: 'text/html' }).url);
  const panel = await (await DevToolsPanel.open(page)).show();
  harness.server.serve(BODY, { path: '/body' });
  await page.evaluate('fetch("/body").then((response) => response.text())');
  await panel.select('body');
  const viewer = new FramedViewer(panel.devtools);
  viewer.frame = panel.frame;
  await viewer.ready();
  await panel.frame.click('[role=treeitem] .key');
  await useEveryFeature(viewer);
});

test('keeps the search in the sorted view, and gives paths of the document', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  await viewer.search('needle');
  await expect.poll(viewer.status).toContain('1 of 1');
  await viewer.click('More', 'Sort keys A to Z');
  await expect.poll(async () => (await viewer.rows())[1]).toBe('"a": [');
  await expect.poll(() => viewer.texts('[data-match]')).toEqual(['"name": "needle"']);
  await viewer.click('Next match');
  await expect.poll(viewer.active).toBe('"name": "needle"');
  await viewer.click('Copy', 'Copy path as JSON Pointer');
  await copied().toBe('/z/name');
});

test('sticks ancestors, folds, and goes to a hidden node while filtering', async () => {
  const items = Array.from({ length: 200 }, (_, id) => ({ id, kind: id % 2 ? 'odd' : 'even' }));
  const viewer = await ViewerPage.open(harness, JSON.stringify({ items }));
  await viewer.search('odd');
  await expect.poll(viewer.status).toContain('1 of 100');
  await viewer.click('Show only matches', 'Previous match');
  await expect.poll(viewer.status).toContain('100 of 100');
  await expect.poll(viewer.shown).toContain(']');
  await expect
    .poll(async () => (await viewer.texts('[aria-label="Enclosing containers"]')).join())
    .toContain('"items"');
  expect((await viewer.rows()).join()).not.toContain('even');
  await viewer.press('Control+f', 'Escape', 'ArrowLeft', 'ArrowLeft');
  await expect.poll(viewer.active).toContain('2 keys');
  await viewer.goTo('items[100].id');
  await expect.poll(viewer.active).toBe('"id": 100,');
});

test('leaves the headers for a match, and steps on with F3', async () => {
  const viewer = await ViewerPage.open(harness, '["x1","x2"]');
  await viewer.press('h');
  await viewer.waitFor('.headers');
  await viewer.search('x');
  await expect.poll(viewer.active).toBe('"x1",');
  await viewer.waitFor('[role=searchbox]:focus');
  await viewer.press('F3');
  await expect.poll(viewer.active).toBe('"x2"');
});

test('opens the options page', async () => {
  await runFromPalette(await ViewerPage.open(harness, BODY), 'Options');
  const target = await harness.browser.waitForTarget((each) => each.url().includes('/options'));
  expect(target.url()).toBe(harness.extensionUrl('options.html'));
});
