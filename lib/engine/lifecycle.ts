import { browser } from '../platform/browser';
import { START_ENGINE } from './addresses';

let starting: Promise<void> | undefined;

/** Creates the offscreen document unless it exists. For the service worker. */
export function startEngine(): Promise<void> {
  starting ??= createOffscreenDocument().finally(() => (starting = undefined));
  return starting;
}

/** Lets content scripts and pages start the engine. Call it as the service worker starts. */
export function startEngineOnRequest(): void {
  browser.runtime.onMessage.addListener((message: unknown) =>
    message === START_ENGINE ? startEngine().then(() => true) : undefined,
  );
}

async function createOffscreenDocument(): Promise<void> {
  if (await chrome.offscreen.hasDocument()) return;
  await chrome.offscreen.createDocument({
    url: 'offscreen.html',
    reasons: [chrome.offscreen.Reason.WORKERS],
    justification: 'Indexes JSON in workers, where no page policy forbids WebAssembly.',
  });
}
