import { onTestFinished, test } from 'vitest';
import { useHarness } from './support/harness';
import { withPopup } from './support/popup';
import { expectFormatted, expectRole } from './support/takeover';

const harness = useHarness();
const { server } = harness;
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
