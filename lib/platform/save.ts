import { START_ENGINE } from '../engine/addresses';
import { browser } from './browser';

interface SaveRequest {
  type: 'save-file';
  contents: Blob;
  name: string;
}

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
  try {
    await browser.runtime.sendMessage(START_ENGINE);
    await browser.runtime.sendMessage({ type: 'save-file', contents, name } satisfies SaveRequest);
  } catch (error) {
    // The extension is out of reach, as after an update. Only a page with an origin may manage alone.
    if (origin === 'null' && location.protocol !== 'file:') throw error;
    download(contents, name);
  }
}

/** For the offscreen document, which `stayOpen` keeps for as long as a download may need it. */
export function saveFilesOnRequest(stayOpen: () => () => void): void {
  browser.runtime.onMessage.addListener((message: unknown) => {
    if (!isSaveRequest(message)) return undefined;
    download(message.contents, message.name);
    setTimeout(stayOpen(), DIALOG_MS);
    return Promise.resolve(true);
  });
}

function isSaveRequest(message: unknown): message is SaveRequest {
  return (message as Partial<SaveRequest> | null)?.type === 'save-file';
}

function download(contents: Blob, name: string): void {
  // With no type of its own, Chrome would guess one and might change the name's extension.
  const url = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}
