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

  let page: HostPage | undefined = undefined;
  handle('holds-json', () => page?.holdsJson ?? false);
  if (route === 'plain') {
    const firstText = (): string => findSource()?.firstChild?.nodeValue ?? '';
    await whenParsed(() => /\S\s*\S/.test(firstText()));
    if (!startsLikeJson(firstText())) return;
  }

  page = { route, holdsJson: route !== 'plain', cover: createCover() };
  page.cover(true);
  prepareFailureText();
  hideTrustedTypes();
  if (route === 'streamed') {
    readSettingsEarly();
    // The viewer does without it.
    load('first-screen.js').catch(() => {});
    // Each step of an import waits behind the parser, so the two halves of the overlay load abreast.
    // The overlay imports this one too, and reports its failure.
    load('overlay-view.js').catch(() => {});
  }
  try {
    const overlay = await load<typeof import('./overlay/main')>('overlay.js');
    await overlay.start(page);
  } catch (error) {
    page.cover(false);
    await whenParsed(findSource);
    if (page.holdsJson) showFailure(error);
  }
});

function load<Module>(file: string): Promise<Module> {
  return import(/* @vite-ignore */ chrome.runtime.getURL(file));
}
