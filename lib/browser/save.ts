import { handle, send } from './runtime-messages';
import { requireUser } from './user-gate';

/** Long enough for the user to answer a "Save as" dialog. */
const DIALOG_MS = 600_000;
/** A download that has begun holds the bytes itself, and the address would keep them in memory. */
const URL_LIFETIME_MS = 60_000;

/**
 * Starts a download. A sandboxed page drops downloads silently and cannot always be told from
 * another, so on any web page the offscreen document does it, which needs no permission.
 */
export async function saveFile(contents: Blob, name: string): Promise<void> {
  if (location.protocol === 'chrome-extension:') return download(contents, name);
  // Before waiting for the engine, during which a press that is meant for something else may come.
  requireUser('save');
  try {
    await send('start-engine');
    await send('save-file', { contents, name });
  } catch (error) {
    // The extension is out of reach, as after an update. Only a page with an origin may manage alone.
    if (origin === 'null' && location.protocol !== 'file:') throw error;
    download(contents, name);
  }
}

/** For the offscreen document, which `stayOpen` keeps for as long as a download may need it. */
export function saveFilesOnRequest(stayOpen: () => () => void): void {
  handle('save-file', ({ contents, name }) => {
    download(contents, name);
    setTimeout(stayOpen(), DIALOG_MS);
  });
}

function download(contents: Blob, name: string): void {
  // With no type of its own, Chrome would guess one and might change the name's extension.
  const url = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}
