import { handle, send } from './runtime-messages';
import { requireUser } from './user-gate';

/** In bytes. Much more than this stalls the browser, and whatever it is pasted into. */
export const CLIPBOARD_LIMIT = 64_000_000;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * A web page may copy only for a few seconds after a click, and only if its policy allows. An
 * extension page always may, with no permission, so on a web page the offscreen document does it.
 */
export async function copyText(text: string): Promise<void> {
  if (location.protocol === 'chrome-extension:') return copyHere(text);
  // Before waiting for the engine, during which a press that is meant for something else may come.
  requireUser('copy');
  try {
    await send('start-engine');
    await send('copy-text', { text: new Blob([text]) });
  } catch {
    // The extension is out of reach, as after an update.
    await copyHere(text);
  }
}

/** For the offscreen document. */
export function copyTextOnRequest(): void {
  handle('copy-text', async ({ text }) => copyHere(decoder.decode(await text.arrayBuffer())));
}

async function copyHere(text: string): Promise<void> {
  // `navigator.clipboard` comes second, as it needs the focus, and DevTools forbids it.
  if (!copyByCommand(text)) await navigator.clipboard.writeText(text);
}

function copyByCommand(text: string): boolean {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  addEventListener('copy', fill, true);
  try {
    return document.execCommand('copy');
  } finally {
    removeEventListener('copy', fill, true);
  }
}
