import { browser } from '../browser/api';
import { handle } from '../browser/runtime-messages';

/** The overlay's answer to the getter: the body, or why it cannot be had. */
export type ConsoleAnswer = { text: string } | { refusal: string };

/** For the service worker, which alone can run code in a page's own world under any CSP. */
export function defineJsonOnRequest(): void {
  handle('define-json', async ({ channel }, { tab, documentId }) => {
    if (tab?.id === undefined || !documentId) return;
    await browser.scripting.executeScript({
      target: { tabId: tab.id, documentIds: [documentId] },
      world: 'MAIN',
      injectImmediately: true,
      func: defineJson,
      args: [channel],
    });
  });
}

/**
 * Runs in the page's own world, from its source text, so it can use nothing outside itself. Events
 * cross between worlds synchronously, which is how the getter asks the overlay for the body.
 */
function defineJson(channel: string): void {
  function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
    const source = context?.source ?? '';
    return /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? BigInt(source) : value;
  }

  function parse(text: string): unknown {
    // A reviver is slow, and a shorter integer is always safe.
    return JSON.parse(text, /\d{16}/.test(text) ? keepDigits : undefined);
  }

  function parseDocument(text: string): unknown {
    try {
      return parse(text);
    } catch (error) {
      const lines = text.split('\n').filter((line) => line.trim());
      if (lines.length < 2) throw error;
      try {
        return lines.map(parse);
      } catch {
        throw error;
      }
    }
  }

  function read(): unknown {
    let answer = undefined as ConsoleAnswer | undefined;
    const hear = (event: Event): void => void (answer = (event as CustomEvent).detail);
    addEventListener(`${channel}-answer`, hear, { once: true });
    dispatchEvent(new Event(`${channel}-ask`));
    if (answer && 'refusal' in answer) throw new Error(answer.refusal);
    return answer && parseDocument(answer.text);
  }

  let held: { value: unknown } | undefined;
  const get = (): unknown => (held ??= { value: read() }).value;
  const set = (value: unknown): void => void (held = { value });
  Object.defineProperty(window, 'json', { get, set, configurable: true });

  function remove(): void {
    if (Object.getOwnPropertyDescriptor(window, 'json')?.get !== get) return;
    Reflect.deleteProperty(window, 'json');
  }
  addEventListener(`${channel}-remove`, remove, { once: true });
}
