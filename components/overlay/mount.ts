import { mount, unmount } from 'svelte';
import Overlay from './Overlay.svelte';
import { OverlayState, type OverlayOptions } from './state.svelte';

/** Lays the viewer over the page, in an open shadow root, until the signal aborts. */
export function mountViewer(options: OverlayOptions): void {
  const host = document.createElement('json-loupe');
  host.style.cssText = 'position:fixed;inset:0;display:block';
  const target = host.attachShadow({ mode: 'open' });
  (document.body ?? document.documentElement).append(host);
  options.signal.addEventListener('abort', () => host.remove());

  const props = { overlay: new OverlayState(options), onFailure: options.onFailure };
  const overlay = mount(Overlay, { target, props });
  options.signal.addEventListener('abort', () => void unmount(overlay));
}
