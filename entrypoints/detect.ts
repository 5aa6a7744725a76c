import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { handle } from '@/lib/browser/runtime-messages';
import {
  createCover,
  findSource,
  prepareFailureText,
  routeOf,
  showFailure,
  whenParsed,
  type HostPage,
} from '@/lib/capture/page';
import { startsLikeJson } from '@/lib/capture/sniff';
import { hideTrustedTypes } from '@/lib/capture/trusted-types';
import { readSettingsEarly } from '@/lib/settings/peek';

// Runs on every page. It is unlisted because WXT's content script wrapper alone is over budget.
export default defineUnlistedScript(async () => {
  const route = routeOf(document.contentType);
  // The first use of `chrome.runtime` takes milliseconds, which an ordinary page must not pay.
  if (!route) return;

  if (route === 'plain') {
    const firstText = (): string => findSource()?.firstChild?.nodeValue ?? '';
    await whenParsed(() => /\S\s*\S/.test(firstText()));
    if (!startsLikeJson(firstText())) return handle('holds-json', () => false);
  }

  // The rest is done while the browser process reads the file.
  const loading: Promise<typeof import('./overlay/main')> = import(
    /* @vite-ignore */ chrome.runtime.getURL('overlay.js')
  );
  readSettingsEarly();
  const page: HostPage = { route, holdsJson: route !== 'plain', cover: createCover() };
  page.cover(true);
  handle('holds-json', () => page.holdsJson);
  prepareFailureText();
  hideTrustedTypes();
  try {
    await (await loading).takeOverPage(page);
  } catch (error) {
    page.cover(false);
    await whenParsed(findSource);
    if (page.holdsJson) showFailure(error);
  }
});
