import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { accessibilityFaults } from './support/accessibility';
import { DevToolsPanel } from './support/devtools';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness({
  defaultViewport: null,
  args: ['--window-size=1200,800'],
});
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);
const SANDBOX = "default-src 'none'; sandbox";
const filler = Object.fromEntries(Array.from({ length: 80 }, (_, at) => [`k${at}`, at]));
const SCHEMA = JSON.stringify({ $ref: '#/defs/Pet', ...filler, defs: { Pet: { $ref: '#/k0' } } });

const summaries = (page: Page) =>
  page.$$eval('>>> .summary', (all) =>
    all.map((summary) =>
      [...summary.querySelectorAll<HTMLElement>('[data-lead]')]
        .map(({ dataset }) => dataset.lead + (dataset.value ?? ''))
        .join(''),
    ),
  );

function serveImage() {
  const image = harness.server.serve(PIXEL, { type: 'image/png' });
  harness.requests.allow(image.url);
  return image;
}

/** What the extension's own image page says, in a frame or in a window. */
async function imagePageText(): Promise<string | undefined> {
  const frames = (await harness.browser.pages()).flatMap((page) => page.frames());
  const frame = frames.find((each) => each.url().includes('/image.html#'));
  return frame?.evaluate(() => document.querySelector('figcaption, p')?.textContent);
}

test('fills a folded row with what it holds, at any width, and copies none of that', async () => {
  const user = { bio: 'word '.repeat(100), at: [4.9, 52.3], id: 1, name: 'Ann' };
  const viewer = await ViewerPage.open(harness, JSON.stringify([user, user.at]));
  await viewer.press('c');
  const whole = /^ bio: "word .*…", at: \[4.9, 52.3\], id: 1, name: "Ann" $/;
  await expect
    .poll(() => summaries(viewer.page))
    .toEqual([expect.stringMatching(whole), '4.9, 52.3']);
  expect(await accessibilityFaults(viewer)).toEqual([]);
  const tops = async () => (await viewer.onScreen()).map(({ top }, _, [first]) => top - first.top);
  const before = await tops();
  await viewer.page.setViewport({ width: 400, height: 600 });
  await expect.poll(async () => (await summaries(viewer.page))[0]).toBe(' id: 1, name: "Ann", … ');
  expect(await tops()).toEqual(before);

  const { x, y } = (await (await viewer.page.$('>>> [aria-posinset="2"]'))!.boundingBox())!;
  await viewer.page.mouse.move(x + 350, y + 10);
  await viewer.page.mouse.down();
  await viewer.page.mouse.move(x + 5, y + 10, { steps: 4 });
  await viewer.page.mouse.up();
  await viewer.press('Control+c');
  await expect
    .poll(async () => (await harness.clipboard.read()).replace(/\s/g, ''))
    .toBe('[4.9,52.3]');
});

test('numbers the containers of any array, and the scalars of a long one', async () => {
  const viewer = await ViewerPage.open(harness, `[[7,8],[${Array(11).fill(0)}]]`);
  const indexes = await viewer.page.$$eval('>>> .row .index', (all) =>
    all.map((it) => it.dataset.index),
  );
  expect(indexes.join(' ')).toBe('0 1 0 1 2 3 4 5 6 7 8 9 10');
});

test('folds the same path in every item, and unfolds it again', async () => {
  const viewer = await ViewerPage.open(harness, '[{"g":[1],"p":[2]},{"p":[3],"g":[4]}]');
  const all = await viewer.rows();
  await viewer.press('ArrowDown', 'ArrowDown');
  await expect.poll(viewer.active).toBe('"g": [');
  await viewer.press('Shift+F10');
  await viewer.click('Fold all like this');
  await expect.poll(() => summaries(viewer.page)).toEqual(['1', '4']);
  await viewer.press('Shift+F');
  await expect.poll(viewer.rows).toEqual(all);
});

test.each([undefined, SANDBOX])(
  'follows references, and Back returns, under %s',
  async (policy) => {
    const headers = { 'content-security-policy': policy };
    const viewer = await ViewerPage.open(harness, SCHEMA, { headers });
    await viewer.waitFor('.string a');
    await viewer.page.click('>>> .string a');
    await expect.poll(viewer.active).toBe('"Pet": {');
    await viewer.press('ArrowDown', 'Enter');
    await expect.poll(viewer.active).toBe('"k0": 0,');
    expect(new URL(viewer.page.url()).hash).toBe('#/k0');
    for (const active of ['"$ref": "#/k0"', '"$ref": "#/defs/Pet",']) {
      await viewer.page.goBack();
      await expect.poll(viewer.active).toBe(active);
      expect(await viewer.shown()).toContain(active);
    }
  },
);

test('returns from a reference in the workbench, by its button or the browser’s', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick('schema.json', SCHEMA);
  for (const back of [() => workbench.click('Back'), () => workbench.page.goBack()]) {
    await workbench.waitFor('.row a');
    await workbench.page.click('.row a');
    await expect.poll(workbench.active).toBe('"Pet": {');
    await back();
    await expect.poll(workbench.active).toBe('"$ref": "#/defs/Pet",');
  }
});

test('links relative addresses only under a key that speaks of a link', async () => {
  const body = '{"next":"?page=2","main":"./index.js","links":["../up"]}';
  const viewer = await ViewerPage.open(harness, body, { path: '/v1/a/b' });
  const { origin } = new URL(viewer.page.url());
  await expect
    .poll(() => viewer.page.$$eval('>>> .row a', (all) => all.map((it) => it.href)))
    .toEqual([`${origin}/v1/a/b?page=2`, `${origin}/v1/up`]);
});

test('opens one string or all as lines, past where a row cuts them', async () => {
  const trace = Array.from({ length: 500 }, (_, at) => `  at "step" ${at}`).join('\n');
  const viewer = await ViewerPage.open(harness, JSON.stringify(['a\r\nb', trace]));
  await viewer.waitFor('[data-label="2 lines"]');
  await viewer.page.click('>>> [data-label="2 lines"]');
  await expect.poll(() => viewer.texts('.lines')).toEqual(['a\nb']);
  await viewer.press('ArrowLeft');
  await expect.poll(viewer.active).toBe(String.raw`"a\r\nb",`);
  await viewer.press('m');
  await expect.poll(() => viewer.texts('.lines')).toEqual(['a\nb', trace]);
  await viewer.press('End');
  await expect.poll(async () => (await viewer.shown()).at(-1)).toBe(']');
});

test.each(["default-src 'none'", SANDBOX, 'sandbox allow-same-origin'])(
  'shows an image only when the user asks, outside the page, under %s',
  async (policy) => {
    const image = serveImage();
    const headers = { 'content-security-policy': policy };
    const viewer = await ViewerPage.open(harness, `{"avatar_url":"${image.url}"}`, { headers });
    await viewer.waitFor('[data-label=Image]');
    await viewer.page.$eval('>>> [data-label=Image]', (chip) => chip.click());
    await expect.poll(viewer.alert).not.toBe('');
    expect(image.requests).toEqual([]);

    await viewer.page.click('>>> [data-label=Image]');
    await expect.poll(imagePageText).toBe('1 × 1 pixels');
    expect(image.requests).toHaveLength(1);
    expect(Object.keys(image.requests[0].headers)).not.toContain('referer');
    expect(await viewer.page.$('>>> img, .row canvas, dialog canvas')).toBeNull();
    for (const page of await harness.browser.pages()) {
      if (page.url().includes('/image.html#')) await page.close();
    }
  },
);

test('loads nothing for a site that frames the image page', async () => {
  const image = harness.server.serve(PIXEL, { type: 'image/png' });
  const frame = `<iframe src="${harness.extensionUrl(`image.html#${image.url}`)}"></iframe>`;
  await harness.open(harness.server.serve(frame, { type: 'text/html' }).url);
  await expect.poll(imagePageText).toContain('expired');
  expect(image.requests).toEqual([]);
});

test('returns from a reference, and shows an image, in the selection dialog', async () => {
  const image = serveImage();
  const body = `{"$ref":"#/logo","logo":"${image.url}"}`;
  const { url } = harness.server.serve(`<p>${body}</p>`, { type: 'text/html' });
  const viewer = new ViewerPage(await harness.open(url));
  const worker = await harness.serviceWorker();
  await worker.evaluate(async (address) => {
    const [tab] = await chrome.tabs.query({ url: address });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'format-page', frameId: 0 }, tab);
  }, url);
  await viewer.waitFor('[data-label=Image]');
  await viewer.page.click('>>> .row a');
  await expect.poll(viewer.active).toContain('"logo"');
  await viewer.press('Alt+ArrowLeft');
  await expect.poll(viewer.active).toContain('"$ref"');
  await viewer.press('ArrowDown', 'i');
  await expect.poll(imagePageText).toBe('1 × 1 pixels');
  expect(viewer.page.url()).toBe(url);
});

test('has summaries, references and images in the panel', async () => {
  const image = serveImage();
  const page = await harness.open(harness.server.serve('<p>App', { type: 'text/html' }).url);
  const panel = await (await DevToolsPanel.open(page)).show();
  harness.server.serve(`{"$ref":"#/b","b":[1,2],"logo":"${image.url}"}`, { path: '/body' });
  await page.evaluate('fetch("/body").then((response) => response.text())');
  await panel.select('body');
  const { frame, devtools } = panel;
  const active = async () => (await panel.texts('[role=treeitem][aria-selected=true]'))[0];
  await expect.poll(() => panel.texts('.row a')).toContain('#/b');
  await frame.click('.row a');
  await expect.poll(active).toBe('"b": [');
  await devtools.keyboard.press('Enter');
  await expect.poll(() => frame.$$('.summary [data-lead="1, 2"]')).toHaveLength(1);
  await devtools.keyboard.press('Backspace');
  await expect.poll(active).toBe('"$ref": "#/b",');
  await frame.click('[data-label=Image]');
  await expect
    .poll(() => frame.childFrames()[0]?.$eval('figcaption', (it) => it.textContent))
    .toBe('1 × 1 pixels');
});
