import { browser } from './api';
import { handle } from './runtime-messages';

declare global {
  /** The exports of classic.js, in a frame that it was injected into. None if scripts may run there. */
  var classicBuild: Promise<unknown> | undefined;
}

/**
 * Where JavaScript is blocked for a site, Chrome runs the scripts that an extension injects, but
 * loads no module for them. classic.js is the overlay and the dialog as one such script.
 */
export async function injectClassicBuild(target: chrome.scripting.InjectionTarget): Promise<void> {
  await browser.scripting.executeScript({ target, injectImmediately: true, files: ['classic.js'] });
}

/** For the service worker. */
export function injectClassicBuildOnRequest(): void {
  handle('inject-classic', (_, { tab, documentId }) =>
    injectClassicBuild({ tabId: tab!.id!, documentIds: [documentId!] }),
  );
}
