import { beforeEach, expect, test } from 'vitest';
import { ownHarness, useHarness } from './support/harness';
import { withPopup } from './support/popup';
import { contentTypeOf, expectFormatted, expectRaw, expectRole } from './support/takeover';

const harness = useHarness();
const { server } = harness;
const BODY = '{"name":"café"}';
const site = () => new URL(server.origin).host;

async function inWorker(action, ...values) {
  return (await harness.serviceWorker()).evaluate(action, ...values);
}

async function expectRules(count) {
  const rules = async () => (await chrome.declarativeNetRequest.getDynamicRules()).length;
  await expect.poll(() => inWorker(rules)).toBe(count);
}

const store = (settings) =>
  inWorker((value) => chrome.storage.local.set({ settings: value }), settings);
const stored = () => inWorker(() => chrome.storage.local.get());
const turnOff = (...disabledSites) => store({ version: 1, disabledSites });

const badge = () =>
  inWorker(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    return chrome.action.getBadgeText({ tabId: tab.id });
  });

const flip = (popup, label) => popup.locator(`[role=switch]::-p-text(${label})`).click();

beforeEach(async () => {
  await harness.clearStorage();
  await expectRules(0);
});

test.each(['this site', 'everywhere'])(
  'switches %s in an open tab, with one request',
  async (label) => {
    const route = server.serve(BODY, { headers: { 'cache-control': 'no-store' } });
    const page = await harness.open(route.url);
    await expectFormatted(page, 'café');
    await withPopup(harness, async (popup) => {
      await expectRole(popup, 'status', 'This page is formatted');
      await flip(popup, label);
      await expectRaw(page, BODY);
      await expectRole(popup, 'status', 'Formatting is off');
      await expect.poll(badge).toBe('off');
      await flip(popup, label);
      await expectFormatted(page, 'café');
      await expect.poll(badge).toBe('');
    });
    expect(route.requests).toHaveLength(1);
  },
);

test("gives a site that is off Chrome's own page, and formats it when turned on", async () => {
  await turnOff(site());
  await expectRules(2);
  const route = server.serve(BODY);
  const page = await harness.open(route.url);
  await expectRaw(page, BODY);
  expect(await contentTypeOf(page)).toBe('application/json');
  await expect.poll(badge).toBe('off');
  await turnOff();
  await expectFormatted(page, 'café');
  expect(route.requests).toHaveLength(1);
});

test('leaves headers alone when off everywhere', async () => {
  await store({ version: 1, enabled: false });
  await expectRules(1);
  expect(await contentTypeOf(await harness.open(server.serve(BODY).url))).toBe('application/json');
});

test('treats a subdomain and another port as other sites', async () => {
  const { port } = new URL(server.origin);
  await turnOff(`localhost:${port}`, '127.0.0.1');
  await expectRules(4);
  const { path } = server.serve(BODY);
  for (const host of ['api.localhost', '127.0.0.1']) {
    const page = await harness.open(`http://${host}:${port}${path}`);
    expect(await contentTypeOf(page)).toBe('text/x-json-loupe');
  }
});

test('keeps every byte when switched while a large body arrives', async () => {
  // Under 1 MiB: Chrome may hold back the rest of a larger burst until the next byte comes.
  const half = '"日本語 😀",'.repeat(50_000);
  const route = server.stream();
  const page = await harness.beginOpening(route.url);
  await route.write(`[${half}`);
  await expectFormatted(page, '日本語');
  await turnOff(site());
  await expectRaw(page, `[${half}`);
  await route.end(`${half}0]`);
  await expectRaw(page, `[${half}${half}0]`);
});

test('holds 2,000 sites, and refuses one more', async () => {
  const others = Array.from({ length: 1999 }, (_, index) => `site${index}.test`);
  await turnOff(...others, site());
  await expectRules(4000);
  const { url } = server.serve(BODY);
  expect(await contentTypeOf(await harness.open(url))).toBe('application/json');
  await harness.open(url.replace('127.0.0.1', 'localhost'));
  await withPopup(harness, async (popup) => {
    await flip(popup, 'this site');
    await expectRole(popup, 'alert', '2,000 sites');
  });
  expect((await stored()).settings.disabledSites).toHaveLength(2000);
});

test('formats under settings from a newer version, and keeps them through a reset', async () => {
  await store({ version: 99 });
  await expectFormatted(await harness.open(server.serve(BODY).url), 'café');
  await withPopup(harness, async (popup) => {
    await expectRole(popup, 'alert', 'newer');
    expect(await popup.$$('[role=switch]:enabled')).toEqual([]);
    await popup.locator('::-p-text(Reset settings)').click();
    await popup.waitForSelector('[role=switch]:enabled');
  });
  expect((await stored()).settingsBackup).toEqual({ version: 99 });
});

test('switches the site on the keyboard command', async () => {
  const page = await harness.open(server.serve(BODY).url);
  // Keys sent through DevTools never reach the browser's own shortcuts.
  const command = async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    const { name } = (await chrome.commands.getAll()).find(({ shortcut }) => shortcut);
    chrome.commands.onCommand.dispatch(name, tab);
  };
  await inWorker(command);
  await expectRaw(page, BODY);
  await inWorker(command);
  await expectFormatted(page, 'café');
});

test('says why an ordinary page and a browser page are not formatted', async () => {
  const page = await harness.open(server.serve('<p>', { type: 'text/html' }).url);
  await withPopup(harness, (popup) => expectRole(popup, 'status', 'not JSON'));
  await page.goto('chrome://version');
  await withPopup(harness, (popup) => expectRole(popup, 'status', 'does not let extensions'));
});

test('explains a tab from before the extension started, and how to allow file access', async () => {
  // Changing file access reloads the extension.
  const harness = await ownHarness();
  const older = await harness.open(harness.server.serve('[1]').url);
  const details = await harness.open('chrome://extensions');
  await details.evaluate(async (extensionId) => {
    const api = chrome.developerPrivate;
    await api.updateProfileConfiguration({ inDeveloperMode: true });
    await api.updateExtensionConfiguration({ extensionId, fileAccess: false });
  }, harness.extensionId);
  const reloaded = async (id) => {
    const info = await chrome.developerPrivate.getExtensionInfo(id).catch(() => undefined);
    return info?.state === 'ENABLED' && !info.fileAccess.isActive;
  };
  await expect.poll(() => details.evaluate(reloaded, harness.extensionId)).toBe(true);

  // Puppeteer holds on to the old service worker, so the popup opens in a tab behind the page.
  const popup = await harness.newPage();
  await older.bringToFront();
  await popup.goto(harness.extensionUrl('popup.html'));
  await expectRole(popup, 'status', 'opened before');
  await older.goto(new URL('../../package.json', import.meta.url).href);
  await popup.reload();
  await expectRole(popup, 'status', 'Allow access to file URLs');
});
