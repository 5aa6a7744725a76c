import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useHarness } from './support/harness';
import { withPopup } from './support/popup';
import { expectFormatted, expectRaw, expectRole, textOfRole } from './support/takeover';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const { server } = harness;
const HTML = { type: 'text/html' };
const BODY = '{"id":9007199254740993,"name":"café"}';

/** A press that may close the popup, which then sends no answer. */
const press = (popup, label) =>
  popup.$eval(`button::-p-text(${label})`, (button) => void setTimeout(() => button.click()));

test('opens a data: address in the workbench, from the popup', async () => {
  await harness.open(`data:application/json;base64,${Buffer.from(BODY).toString('base64')}`);
  await withPopup(harness, async (popup) => {
    await expectRole(popup, 'status', 'data: address');
    await press(popup, 'Open in workbench');
    const tab = await harness.browser.waitForTarget((each) => each.url().includes('/workbench'));
    const workbench = await tab.asPage();
    await expectFormatted(workbench, '"café"');
    await workbench.close();
  });
});

test('says that access to a site is on click, and how to allow it', async () => {
  const details = await harness.browser.newPage();
  await details.goto('chrome://extensions');
  const setAccess = (hostAccess) =>
    details.evaluate((change) => chrome.developerPrivate.updateExtensionConfiguration(change), {
      extensionId: harness.extensionId,
      hostAccess,
    });
  onTestFinished(() => setAccess('ON_ALL_SITES').then(() => details.close()));
  await setAccess('ON_CLICK');
  await harness.open(server.serve(BODY).url);
  await withPopup(harness, (popup) => expectRole(popup, 'status', 'only on click'));
});

test('formats a blob: address, and names its site in the popup', async () => {
  const maker = await harness.open(server.serve('<p>', HTML).url);
  const url = await maker.evaluate(
    (text) => URL.createObjectURL(new Blob([text], { type: 'application/json' })),
    BODY,
  );
  await expectFormatted(await harness.open(url), '"café"');
  await withPopup(harness, (popup) => expectRole(popup, 'status', 'This page is formatted'));
});

test('formats, searches and saves where JavaScript is blocked', async () => {
  const settings = await harness.browser.newPage();
  await settings.goto('chrome://settings/content/javascript');
  const setJavaScript = (value) =>
    settings.evaluate(
      (it) => chrome.send('setDefaultValueForContentType', ['javascript', it]),
      value,
    );
  onTestFinished(() => setJavaScript('allow').then(() => settings.close()));
  await setJavaScript('block');
  const page = await harness.newPage();
  const html = server.serve(`<meta charset=utf-8><noscript>${BODY}</noscript>`, HTML);
  const isBlocked = () => page.evaluate(`matchMedia('(scripting: none)').matches`);
  await expect.poll(() => page.goto(html.url).then(isBlocked)).toBe(true);

  await (
    await harness.serviceWorker()
  ).evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'format-page', frameId: 0 }, tab);
  });
  await expectFormatted(page, '"café"');

  const route = server.stream();
  const viewer = new ViewerPage(page);
  const loading = page.goto(route.url);
  await route.write('["first",');
  await expectFormatted(page, 'first');
  // A short piece is passed on by a timer.
  await route.write('"second",');
  await expectFormatted(page, 'second');
  await route.end('3]');
  await loading;
  await viewer.search('second');
  await expect.poll(viewer.status).toContain('1 of 1');
  const saved = await harness.downloads.capture(() => viewer.press('Control+s'));
  expect(String(saved.bytes)).toBe('["first","second",3]');
});

describe('JSON sent as HTML', () => {
  const MARKED_UP = '{"html":"<b>é</b> &amp;"}';
  const VALUE = '"<b>é</b> &amp;"';
  const uncached = { ...HTML, headers: { 'cache-control': 'no-store' } };

  const formatFromPopup = () =>
    withPopup(harness, async (popup) => {
      await expectRole(popup, 'status', 'was sent as HTML');
      await press(popup, 'Format it');
      await expectRole(popup, 'status', 'This page is formatted');
    });

  test('is formatted on request, and unasked on a site that is remembered', async () => {
    const route = server.serve(MARKED_UP, HTML);
    const page = await harness.open(route.url);
    await formatFromPopup();
    await expectFormatted(page, VALUE);
    expect(route.requests).toHaveLength(1);

    const worker = await harness.serviceWorker();
    onTestFinished(() => worker.evaluate('chrome.storage.local.clear()'));
    await withPopup(harness, async (popup) => {
      await press(popup, 'Always format');
      const scripts = () => worker.evaluate('chrome.scripting.getRegisteredContentScripts()');
      await expect.poll(scripts).toHaveLength(1);
    });
    await page.goto(server.serve(BODY, uncached).url);
    await expectFormatted(page, '"café"');
    expect(await textOfRole(page, 'status')).not.toContain('as HTML');
    await page.goto(server.serve('<!doctype html>[1]', HTML).url);
    await withPopup(harness, (popup) => expectRole(popup, 'status', 'not JSON'));
  });

  test('is asked for again only on a click, when Chrome has changed it and kept no copy', async () => {
    const route = server.serve(MARKED_UP, uncached);
    const page = await harness.open(route.url);
    await formatFromPopup();
    await expectRole(page, 'status', 'read this page as HTML');
    expect(route.requests).toHaveLength(1);
    await new ViewerPage(page).click('Send a GET again');
    await expectFormatted(page, VALUE);
    expect(route.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
  });

  test('is never asked for again after a POST', async () => {
    const { path } = server.serve(MARKED_UP, uncached);
    const page = await harness.open(server.serve(`<form method=post action=${path}>`, HTML).url);
    await Promise.all([page.waitForNavigation(), page.evaluate('document.forms[0].submit()')]);
    await formatFromPopup();
    await expectRole(page, 'status', 'read this page as HTML');
    expect(await page.$('aria/Send a GET again')).toBeNull();
  });
});

describe('beside another viewer', () => {
  const REPLACE = `document.documentElement.innerHTML = '<body><h1>The other viewer</h1>'`;

  async function install(script, runAt) {
    const folder = await mkdtemp(join(tmpdir(), 'json-loupe-other-'));
    const scripts = [{ matches: ['http://*/*'], js: ['other.js'], run_at: runAt }];
    const manifest = { manifest_version: 3, name: 'Other', version: '1', content_scripts: scripts };
    await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));
    await writeFile(join(folder, 'other.js'), script);
    const id = await harness.browser.installExtension(folder);
    onTestFinished(async () => {
      await harness.browser.uninstallExtension(id);
      await rm(folder, { recursive: true });
    });
  }

  const open = () =>
    harness.open(server.serve(BODY, { headers: { 'cache-control': 'no-store' } }).url);

  test.each([
    ['replaces the page at once', REPLACE],
    [
      'marks up the text',
      `document.querySelector('pre')?.replaceChildren('{ "id": 1 }', new Image())`,
    ],
    [
      'replaces the page after us',
      `new MutationObserver((_, observer) => {
        if (!document.querySelector('json-loupe')) return;
        observer.disconnect();
        ${REPLACE};
      }).observe(document, { childList: true, subtree: true })`,
    ],
  ])('shows the tree when the other %s', async (_, script) => {
    await install(script, 'document_end');
    const page = await open();
    await expectFormatted(page, '9007199254740993');
    expect(await page.$('h1:not([inert])')).toBeNull();
  });

  test('never calls a body empty when the other has wiped its text', async () => {
    await install(`document.querySelector('pre').firstChild.data = ''`, 'document_end');
    const page = await open();
    await withPopup(harness, (popup) => expectRole(popup, 'status', 'Another extension'));
    expect(await page.$('json-loupe')).toBeNull();
  });

  test('steps aside, and says why, when the other insists', async () => {
    const insist = `new MutationObserver(() => document.querySelector('json-loupe') && (${REPLACE}))
      .observe(document, { childList: true, subtree: true })`;
    await install(insist, 'document_end');
    const page = await open();
    await expectRaw(page, BODY);
    expect(await page.evaluate('document.body.innerText')).toContain('The other viewer');
    await withPopup(harness, (popup) => expectRole(popup, 'status', 'Another extension'));
  });
});
