import { relayEvent } from '@/lib/browser/user-gate';

const KEY_EVENTS = ['keydown', 'keypress', 'keyup'] as const;
const OTHER_EVENTS = `click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup
  touchstart touchend wheel focusin focusout input copy cut paste selectstart`.split(/\s+/);

/** Important rules for `:host` outrank all of the page's, and `all` ends inheritance. */
const STYLES = `
  :host { all: initial !important; direction: ltr !important; display: contents !important; }
  :host::before, :host::after { display: none !important; }
  dialog {
    box-sizing: border-box; inline-size: min(920px, 100% - 24px); block-size: min(660px, 100% - 24px);
    max-inline-size: none; max-block-size: none; padding: 0; overflow: hidden; outline: none;
    overscroll-behavior: contain; color-scheme: light dark; -webkit-user-modify: read-only;
    border: 1px solid #8885; border-radius: 10px; box-shadow: 0 16px 56px #0006;
  }
  dialog:has(.explanation) { inline-size: min(560px, 100% - 24px); block-size: fit-content; }
  dialog::backdrop { background: #10141c66; }
`;

export function shieldStyles(root: ShadowRoot, dialog: HTMLDialogElement): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  // Zoom multiplies down the tree, even into the top layer.
  dialog.style.zoom = String(1 / document.documentElement.currentCSSZoom);
}

/**
 * Keeps the dialog's events from the page. A key is stopped at the window, ahead of the document's
 * capturing listeners, and a copy that cannot leave the shadow root is sent in its place. Only a
 * capturing listener that the page put on the window before the dialog opened still hears it.
 */
export function shieldEvents(root: ShadowRoot, signal: AbortSignal): void {
  function relay(event: KeyboardEvent): void {
    event.stopImmediatePropagation();
    const { key, code, repeat, isComposing, altKey, ctrlKey, metaKey, shiftKey } = event;
    const keys = { key, code, repeat, isComposing, altKey, ctrlKey, metaKey, shiftKey };
    const copy = new KeyboardEvent(event.type, { ...keys, bubbles: true, cancelable: true });
    const target = root.activeElement ?? root.querySelector('dialog');
    if (target && !relayEvent(event, copy, target)) event.preventDefault();
  }
  for (const type of KEY_EVENTS) addEventListener(type, relay, { capture: true, signal });
  for (const type of OTHER_EVENTS) {
    root.host.addEventListener(type, (event) => event.stopPropagation(), { passive: true, signal });
  }
}
