import { browser } from '../browser/api';

let starting: Promise<void> | undefined;

/** Creates the offscreen document unless it exists. For the service worker. */
export function startEngine(): Promise<void> {
  starting ??= createOffscreenDocument().finally(() => (starting = undefined));
  return starting;
}

async function createOffscreenDocument(): Promise<void> {
  if (await browser.offscreen.hasDocument()) return;
  await browser.offscreen.createDocument({
    url: 'offscreen.html',
    reasons: ['WORKERS', 'CLIPBOARD'],
    justification:
      'Indexes JSON in workers, where no page policy forbids WebAssembly, and copies text.',
  });
}
