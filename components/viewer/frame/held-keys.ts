import { relayEvent } from '@/lib/browser/user-gate';

/** With Ctrl or Cmd, these are the viewer's shortcuts. Every other combination is the browser's. */
const MODIFIED_KEYS = /^[acfgks]$/i;

/**
 * Keeps the keys that are pressed before the commands have loaded. The returned function presses
 * them again, in order. The tree answers its own keys at once, unless an earlier key is waiting.
 */
export function holdKeys(target: EventTarget): () => void {
  const held: KeyboardEvent[] = [];
  const holding = new AbortController();

  function hold(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const isTyped =
      key.length === 1 || (held.length > 0 && /^(Enter|Arrow|Home|End|Page)/.test(key));
    const isOurs = !altKey && (ctrlKey || metaKey ? MODIFIED_KEYS.test(key) : isTyped);
    if (!isOurs || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    held.push(event);
  }

  const { signal } = holding;
  const listener = hold as EventListener;
  target.addEventListener('keydown', listener, { signal });
  target.addEventListener('keydown', (event) => held.length > 0 && listener(event), {
    signal,
    capture: true,
  });
  return () => {
    holding.abort();
    held.forEach(pressAgain);
  };
}

function pressAgain(event: KeyboardEvent): void {
  let focused = document.activeElement ?? document.body;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const isUnused = relayEvent(event, new KeyboardEvent('keydown', event), focused);
  const types = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  if (!isUnused || !types || !(focused instanceof HTMLInputElement)) return;
  document.execCommand('insertText', false, event.key);
}
