/** In bytes. Much more than this stalls the browser, and whatever it is pasted into. */
export const CLIPBOARD_LIMIT = 64_000_000;

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    // Plain http has no `navigator.clipboard`, and a page's policy or DevTools can forbid it.
    if (!copyByCommand(text)) throw error;
  }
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
