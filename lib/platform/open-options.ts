import { browser } from './browser';

const OPEN_OPTIONS = 'open-options';

/** A content script cannot open the page itself. */
export async function openOptions(): Promise<void> {
  await browser.runtime.sendMessage(OPEN_OPTIONS);
}

/** For the service worker. */
export function openOptionsOnRequest(): void {
  browser.runtime.onMessage.addListener((message: unknown) =>
    message === OPEN_OPTIONS ? browser.runtime.openOptionsPage() : undefined,
  );
}
