import { browser } from './api';

/** Chrome's page for this extension, where file access is allowed. A link cannot open it. */
export async function openExtensionDetails(): Promise<void> {
  await browser.tabs.create({ url: `chrome://extensions/?id=${browser.runtime.id}` });
}
