import { send } from '@/lib/browser/runtime-messages';
import type { Body } from '@/lib/capture/body';
import type { ConsoleAnswer } from '@/lib/capture/console';
import { formatSize, t } from '@/lib/i18n/messages';

/** Parsing blocks the page, and the objects take several times the size of the text. */
const MAX_CONSOLE_BYTES = 200_000_000;

/** Gives the page's console `json`, until the signal aborts. Nothing is read before it is used. */
export async function offerToConsole(body: Body, signal: AbortSignal): Promise<void> {
  const channel = `json-loupe-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  function reply(): void {
    dispatchEvent(new CustomEvent(`${channel}-answer`, { detail: answerFor(body) }));
  }
  addEventListener(`${channel}-ask`, reply, { signal });
  await send('define-json', { channel });
  const remove = (): void => void dispatchEvent(new Event(`${channel}-remove`));
  if (signal.aborted) remove();
  else signal.addEventListener('abort', remove);
}

function answerFor(body: Body): ConsoleAnswer {
  if (body.size > MAX_CONSOLE_BYTES) {
    const sizes = { size: formatSize(body.size), limit: formatSize(MAX_CONSOLE_BYTES) };
    return { refusal: t('console.tooLarge', sizes) };
  }
  if (!body.ending) return { refusal: t('console.loading') };
  if (body.ending !== 'complete') return { refusal: t('console.incomplete') };
  try {
    return { text: readNow(body.blob) };
  } catch (error) {
    return { refusal: String(error) };
  }
}

/** The one synchronous way to read a Blob. In the isolated world, the page's CSP has no say. */
function readNow(blob: Blob): string {
  const url = URL.createObjectURL(blob);
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=utf-8');
    request.send();
    return request.responseText;
  } finally {
    URL.revokeObjectURL(url);
  }
}
