// Part of the script that runs on every page: keep it small, and import nothing large.
import { handle } from '../browser/runtime-messages';
import { readSettingsEarly } from '../settings/peek';
import {
  createCover,
  findSource,
  prepareFailureText,
  recordChanges,
  showFailure,
  whenParsed,
  type HostPage,
} from './page';
import { hideTrustedTypes } from './trusted-types';

/** The exports of overlay.js. */
export interface OverlayScript {
  takeOverPage(page: HostPage): Promise<void>;
}

/** Hides Chrome's text, and hands the page to the overlay. */
export async function startOverlay(
  route: HostPage['route'],
  content: HostPage['content'],
): Promise<void> {
  // The rest is done while the browser process reads the file.
  const loading = import(/* @vite-ignore */ chrome.runtime.getURL('overlay.js')).catch(loadClassic);
  readSettingsEarly();
  const page: HostPage = { route, content, cover: createCover(), takeChanges: recordChanges() };
  page.cover(true);
  handle('describe-page', () => page.content);
  prepareFailureText();
  hideTrustedTypes();
  try {
    await ((await loading) as OverlayScript).takeOverPage(page);
  } catch (error) {
    page.cover(false);
    await whenParsed(findSource);
    if (page.content !== 'notJson') showFailure(error);
  }
}

/** Where JavaScript is blocked for the site, no module loads. `send` would be too much code here. */
async function loadClassic(cause: unknown): Promise<unknown> {
  await chrome.runtime.sendMessage({ type: 'inject-classic' });
  return (await globalThis.classicBuild) ?? Promise.reject(cause);
}
