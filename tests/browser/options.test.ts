import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { exemptionRules } from '@/lib/capture/rules';
import { defaultSettings, isFormatted } from '@/lib/settings/format';
import { useHarness } from './support/harness';
import { contentTypeOf } from './support/takeover';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const inWorker = async (action, ...values) =>
  (await harness.serviceWorker()).evaluate(action, ...values);
const stored = () => inWorker(async () => (await chrome.storage.local.get()).settings);
const store = (fields) =>
  inWorker((settings) => chrome.storage.local.set({ settings }), { version: 1, ...fields });
const ruleCount = () =>
  inWorker(async () => (await chrome.declarativeNetRequest.getDynamicRules()).length);
const styleOf = (viewer, selector, name) =>
  viewer.page.$eval(`>>> ${selector}`, (element, key) => getComputedStyle(element)[key], name);

async function openOptions() {
  const options = new ViewerPage(await harness.open(harness.extensionUrl('options.html')));
  await options.ready();
  return options;
}

async function fill({ page }, name, text) {
  await page.$eval(`[name=${name}]`, (field) => (field.focus(), field.select()));
  await page.keyboard.sendCharacter(text);
}

async function importFile({ page }, contents) {
  const folder = await mkdtemp(join(tmpdir(), 'json-loupe-settings-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'mine.json'), contents);
  await (await page.$('input[type=file]')).uploadFile(join(folder, 'mine.json'));
}

beforeEach(async () => {
  await harness.clearStorage();
  await expect.poll(ruleCount).toBe(0);
});

test('carries a theme, a size and custom CSS to the preview and to an open tab under a strict policy', async () => {
  const body = JSON.stringify(Array.from({ length: 1000 }, () => 'text'));
  const headers = { 'content-security-policy': "default-src 'none'; sandbox" };
  const viewer = await ViewerPage.open(harness, body, { headers });
  const options = await openOptions();
  await options.page.select('[name=darkTheme]', 'dracula');
  await expect.poll(() => styleOf(options, '.string', 'color')).toBe('rgb(241, 250, 140)');
  await options.page.select('[name=scheme]', 'dark');
  await options.page.select('[name=fontSize]', '26');
  await fill(options, 'font', 'Fira Code');
  await fill(options, 'customCss', '.row { color: rgb(1, 2, 3) }');
  await expect.poll(options.status).toContain('Saved');

  await viewer.page.bringToFront();
  await expect.poll(() => styleOf(viewer, '.row', 'color')).toBe('rgb(1, 2, 3)');
  expect(await styleOf(viewer, '.string', 'color')).toBe('rgb(241, 250, 140)');
  expect(await styleOf(viewer, '.row', 'fontFamily')).toMatch(/^"Fira Code"/);
  // 1,002 rows of 40 px, and the list's padding.
  await expect.poll(() => styleOf(viewer, '.scroller > *', 'height')).toBe('40096px');
});

test('keeps custom CSS off the network and away from the rest of the options page', async () => {
  const image = harness.server.serve('');
  const options = await openOptions();
  await fill(options, 'customCss', `.row {\nbackground: u\\72l(${image.url}) }`);
  await expect.poll(options.alert).toContain('url() on line 2');
  expect(await styleOf(options, '.row', 'backgroundImage')).not.toContain('url');
  await fill(options, 'customCss', '* { display: none } }} :host, * { display: none !important }');
  await expect.poll(() => styleOf(options, '.viewer', 'display')).toBe('none');
  expect(await (await options.page.$('textarea')).isVisible()).toBe(true);
  expect(image.requests).toEqual([]);
});

test('gives Chrome rules that match what the settings match', async () => {
  const disabledSites = ['*.a.test', 'localhost:*', '*.b.test:*', '*.c.test:81', '[::1]:*'];
  await store({ disabledSites });
  const settings = { ...defaultSettings(), disabledSites };
  await expect.poll(ruleCount).toBe(exemptionRules(settings).length);
  const off = [
    'a.test',
    'x.y.a.test',
    'localhost',
    'localhost:9',
    'b.test',
    'x.b.test:9',
    'x.c.test:81',
    '[::1]:9',
  ];
  const on = [
    'xa.test',
    'a.test:9',
    'a.test.x',
    'x.localhost',
    'localhost2:9',
    'c.test',
    'c.test:810',
    'x.test/.a.test',
  ];
  const urls = [...off, ...on].map((site) => `https://${site}/`);
  const expected = [...off.map(() => true), ...on.map(() => false)];
  // This asks Chrome's matcher, and sends nothing.
  const exempted = (all) =>
    Promise.all(
      all.map(async (url) => {
        const outcome = await chrome.declarativeNetRequest.testMatchOutcome({
          url,
          type: 'main_frame',
        });
        return outcome.matchedRules.some(({ rulesetId }) => rulesetId === '_dynamic');
      }),
    );
  expect(await inWorker(exempted, urls)).toEqual(expected);
  expect(urls.map((url) => !isFormatted(settings, url))).toEqual(expected);
});

test('turns sites off by a wildcard, and one back on from the popup', async () => {
  const options = await openOptions();
  await fill(options, 'site', 'local*');
  await options.press('Enter');
  await expect.poll(options.alert).toContain('A * can stand only');
  await fill(options, 'site', '127.0.0.1:*');
  await options.press('Enter');
  await expect.poll(ruleCount).toBe(4);
  const { url } = harness.server.serve('[1]');
  expect(await contentTypeOf(await harness.open(url))).toBe('application/json');

  const opening = harness.browser.waitForTarget((target) => target.url().endsWith('popup.html'));
  await inWorker(() => chrome.action.openPopup());
  const popup = await (await opening).asPage();
  await popup.locator('[role=switch]::-p-text(off by 127.0.0.1)').click();
  // The exception repeats the three header rules, for http and for https.
  await expect.poll(ruleCount).toBe(4 + 3 * 2);
  await popup.close();
  const viewer = new ViewerPage(await harness.open(url));
  await viewer.ready();
  expect(await contentTypeOf(viewer.page)).toBe('text/x-json-loupe');
});

test('filters and removes from the longest list, which Chrome accepts', async () => {
  const sites = (count, port) =>
    Array.from({ length: count }, (_, index) => `s${index}.test:${port}`);
  await store({ disabledSites: sites(2000, '*'), enabledSites: sites(200, 81) });
  await expect.poll(ruleCount).toBe(2000 * 4 + 200 * 6);
  const options = await openOptions();
  await fill(options, 'filter', 's1234.');
  await expect.poll(() => options.texts('li bdi')).toEqual(['s1234.test:*']);
  await options.page.click('li button');
  await expect.poll(ruleCount).toBe(1999 * 4 + 200 * 6);
});

test('imports what it exported, and refuses a newer file', async () => {
  await store({ fontSize: 20, disabledSites: ['a.test'] });
  const options = await openOptions();
  const click = (label) => options.page.locator(`button::-p-text(${label})`).click();
  const { bytes } = await harness.downloads.capture(() => click('Export settings'));
  await click('Restore defaults');
  await expect.poll(stored).toEqual(defaultSettings());
  await importFile(options, bytes.toString().replace('"version": 1', '"version": 2'));
  await expect.poll(options.alert).toContain('newer JSON Loupe');
  expect(await stored()).toEqual(defaultSettings());
  await importFile(options, Buffer.from(`\ufeff${bytes}`, 'utf16le'));
  await expect.poll(stored).toMatchObject({ fontSize: 20, disabledSites: ['a.test'] });
  await click('Undo');
  await expect.poll(stored).toEqual(defaultSettings());
});
