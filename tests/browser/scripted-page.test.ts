import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { inOverlay } from './support/overlay';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const { server } = harness;
const BODY = '{"id":9007199254740993}';
const REFUSAL = 'real click or key press';
/** One refusal looks like the last, so each is noticed as its wording is looked up. */
const NOTE_MESSAGES = `asked = []; lookUp = chrome.i18n.getMessage;
  chrome.i18n.getMessage = (id) => (asked.push(id), lookUp(id))`;

const inWorker = async (code) => (await harness.serviceWorker()).evaluate(code);
const html = (markup) => server.serve(markup, { type: 'text/html' }).url;

/** A page that has opened its own JSON in a tab, and so can script the overlay there. */
async function openOverlay() {
  const opener = await harness.open(html('<p>'));
  const { url } = server.serve(BODY);
  await opener.evaluate((url) => void (window.shown = open(url)), url);
  const tab = await harness.browser.waitForTarget((target) => target.url() === url);
  return { opener, viewer: new ViewerPage(await tab.page()) };
}

async function openDialog() {
  const opener = await harness.open(html(`<p>${BODY}<script>shown = window</script>`));
  await inWorker(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    chrome.contextMenus.onClicked.dispatch({ menuItemId: 'format-page', frameId: 0 }, tab);
  });
  return { opener, viewer: new ViewerPage(opener) };
}

/** Runs in the opener: types the text, if any, and presses a key where the focus is. */
function pressByScript(keys, text, composed) {
  const root = shown.document.querySelector('json-loupe, json-loupe-dialog').shadowRoot;
  const target = root.activeElement ?? root.querySelector('[role=tree]');
  if (text) {
    target.value = text;
    target.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const options = { ...keys, composed, bubbles: true, cancelable: true };
  target.dispatchEvent(new KeyboardEvent('keydown', options));
}

test.each([
  ['overlay', openOverlay, ['Edit and resend']],
  ['dialog', openDialog, []],
])('lets a page do nothing with our privileges through the %s', async (_, show, commands) => {
  await harness.clipboard.write('untouched');
  const stored = await inWorker('chrome.storage.local.get()');
  const downloads = harness.downloads.started.length;
  const { opener, viewer } = await show();
  await viewer.ready();
  const tabs = await inWorker('chrome.tabs.query({}).then((all) => all.length)');
  const press = (keys, text = '', composed = true) =>
    opener.evaluate(pressByScript, keys, text, composed);
  await inOverlay(viewer, NOTE_MESSAGES);
  async function expectRefusal(action) {
    // The page must not be able to spend a press that the user meant for something else.
    await viewer.press('Shift');
    await inOverlay(viewer, 'asked.length = 0');
    await action();
    await expect.poll(() => inOverlay(viewer, 'asked')).toContain('needsUser');
    await expect.poll(viewer.alert).toContain(REFUSAL);
  }
  async function runFromPalette(name) {
    await press({ key: 'k', ctrlKey: true });
    await viewer.waitFor('dialog input:focus');
    await press({ key: 'Shift' }, name);
    await press({ key: 'Enter' });
  }

  await expectRefusal(() => press({ key: 's', ctrlKey: true }));
  // This event stays inside the shadow root. The count of downloads, below, shows what it did.
  await viewer.press('Shift');
  await press({ key: 's', ctrlKey: true }, '', false);
  await expectRefusal(() => press({ key: 'p' }));
  await expectRefusal(() => press({ key: 'l' }));
  for (const name of ['Open in workbench', 'Options', ...commands]) {
    await expectRefusal(() => runFromPalette(name));
  }
  await press({ key: 'q' });
  await viewer.waitFor('[role=combobox]:focus');
  await expectRefusal(() => press({ key: 'ArrowUp' }));
  await expectRefusal(() => press({ key: 'Enter' }, '$.id'));

  const saved = await harness.downloads.capture(() => viewer.press('Control+s'));
  expect(String(saved.bytes)).toBe(BODY);
  expect(harness.downloads.started).toHaveLength(downloads + 1);
  expect(await harness.clipboard.read()).toBe('untouched');
  expect(await inWorker('chrome.storage.local.get()')).toEqual(stored);
  expect(await inWorker('chrome.tabs.query({}).then((all) => all.length)')).toBe(tabs);
  await viewer.page.close();
});
