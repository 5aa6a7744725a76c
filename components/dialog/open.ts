import { flushSync, mount, unmount } from 'svelte';
import { watchUser } from '@/lib/browser/user-gate';
import { t } from '@/lib/i18n/messages';
import { setFocusAside } from '@/lib/selection/focus';
import type { Clipping } from '@/lib/selection/clipping';
import Dialog from './Dialog.svelte';
import { shieldEvents, shieldStyles } from './shield';

let current: AbortController | undefined;

/** Shows what was read in a modal dialog, in place of any earlier one. Throws if it cannot. */
export function openDialog(clipping: Clipping): void {
  current?.abort();
  const lifetime = (current = new AbortController());
  try {
    build(clipping, lifetime.signal, () => lifetime.abort());
  } catch (error) {
    lifetime.abort();
    throw error;
  }
}

function build(clipping: Clipping, signal: AbortSignal, close: () => void): void {
  const host = document.createElement('json-loupe-dialog');
  const root = host.attachShadow({ mode: 'open' });
  const dialog = root.appendChild(document.createElement('dialog'));
  dialog.ariaLabel = t(`selection.title.${clipping.source}`);
  dialog.tabIndex = -1;
  dialog.setAttribute('closedby', 'any');

  const giveFocusBack = setFocusAside();
  signal.addEventListener('abort', () => {
    dialog.close();
    host.remove();
    giveFocusBack();
  });
  document.documentElement.append(host);
  shieldStyles(root, dialog);
  shieldEvents(root, signal);
  watchUser(root, signal);
  // A page that redraws itself may remove the dialog, and must then get its keys back.
  observeChildren(document.documentElement, signal, () => host.isConnected || close());

  const content = mount(Dialog, { target: dialog, props: { clipping, close } });
  signal.addEventListener('abort', () => void unmount(content));
  flushSync();
  dialog.addEventListener('close', close);
  root.addEventListener('keydown', (event) => {
    if ((event as KeyboardEvent).key !== 'Escape' || event.defaultPrevented) return;
    if (root.querySelector(':popover-open, dialog dialog[open]')) return;
    event.preventDefault();
    close();
  });
  dialog.showModal();
  dialog.focus();
}

function observeChildren(node: Node, signal: AbortSignal, onChange: () => void): void {
  const observer = new MutationObserver(onChange);
  observer.observe(node, { childList: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
