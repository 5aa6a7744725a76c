// A remote image is loaded and drawn by an extension page, so that a web page's DOM never holds it.
// Any site could frame that page, so its address holds a ticket, and never what to load.
import { browser } from './api';
import { handle } from './runtime-messages';
import { Tickets } from './tickets';

const PAGE = '/image.html';
const WINDOW_SIZE = { width: 640, height: 560 };

/** For the service worker. */
export function showImagesOnRequest(): void {
  const tickets = new Tickets<string>();
  const page = browser.runtime.getURL(PAGE);
  const hold = (address: string): string => `${page}#${tickets.issue(address)}`;
  const claim = (url: string): string | undefined => tickets.claim(url.slice(page.length + 1));

  handle('hold-image', ({ address }) => hold(address));
  handle('claim-image', (_, { url }) => (url?.startsWith(page) ? claim(url) : undefined));
  handle('open-image-window', async ({ pageUrl }) => {
    const address = claim(pageUrl);
    if (address === undefined) return false;
    await browser.windows.create({ url: hold(address), type: 'popup', ...WINDOW_SIZE });
    return true;
  });
}
