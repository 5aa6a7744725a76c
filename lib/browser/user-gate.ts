/**
 * The overlay and the dialog live in a DOM that a page can script. There, whatever uses the
 * extension's privileges calls `requireUser`. Each real press allows each deed once, however long
 * the deed takes to prepare, and a scripted event withdraws all that was allowed.
 */

/** Every event by which a script could work a control of ours. */
const WATCHED =
  'keydown keyup click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup ' +
  'input change submit copy cut paste drop';
/** So many quick presses may each be waiting for their deed. Older ones cannot be saved up. */
const MOST_PENDING = 3;

let presses = 0;
/** Presses up to this one allow nothing. */
let withdrawn = 0;
/** The latest press has yet to end in a click. */
let isPressing = false;
let lastSeen: Event | undefined;
let relayed: Event | undefined;
/** For each deed, the last press that has been spent on it. */
const spent = new Map<string, number>();

/** Call it for each root that shows our controls on a web page. Without it, nothing is allowed. */
export function watchUser(root: ShadowRoot, signal: AbortSignal): void {
  // A script's event need not leave the root, and a key may be pressed outside it.
  for (const target of [window, root]) {
    for (const type of WATCHED.split(' '))
      target.addEventListener(type, note, { capture: true, signal });
  }
}

/** Dispatches a copy that stands for `original`, and is as trusted as that. False if cancelled. */
export function relayEvent(original: Event, copy: Event, target: EventTarget): boolean {
  relayed = original.isTrusted ? copy : undefined;
  try {
    return target.dispatchEvent(copy);
  } finally {
    relayed = undefined;
  }
}

/** Throws on a web page, unless the user has pressed something since this deed was last done. */
export function requireUser(deed: string): void {
  if (location.protocol === 'chrome-extension:') return;
  const last = Math.max(spent.get(deed) ?? 0, withdrawn, presses - MOST_PENDING);
  if (last >= presses) throw new Error(chrome.i18n.getMessage('needsUser'));
  spent.set(deed, last + 1);
}

/** A script can make Chrome send a trusted `input`, `change`, `submit` or `copy`: none is a press. */
function note(event: Event): void {
  if (event === lastSeen && (event.isTrusted || event === relayed)) return;
  lastSeen = event;
  if (!event.isTrusted && event !== relayed) {
    withdrawn = presses;
    isPressing = false;
  } else if (event.type === 'keydown' || event.type === 'pointerdown') {
    presses++;
    isPressing = true;
  } else if (event.type === 'click') {
    // A screen reader may click without a press.
    if (!isPressing) presses++;
    isPressing = false;
  }
}
