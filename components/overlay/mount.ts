import { mount, unmount } from 'svelte';
import { watchUser } from '@/lib/browser/user-gate';
import { locale } from '@/lib/i18n/messages';
import Overlay from './Overlay.svelte';
import { ResponseFollower, type OverlayOptions } from './response-follower';
import { fileNameOf, lastSegmentOf } from '@/lib/capture/response';
import { Address } from '../viewer/navigation/address';
import { ViewerSession } from '../viewer/session.svelte';
import { offerToConsole } from './console';
import { afterPaint } from '../ui/after-paint';

/** Lays the viewer over the page, in an open shadow root, until the signal aborts. */
export function mountViewer(options: OverlayOptions): HTMLElement {
  describePage(options.signal);
  const host = document.createElement('json-loupe');
  host.style.cssText = 'position:fixed;inset:0;display:block;z-index:1000';
  host.role = 'main';
  const target = host.attachShadow({ mode: 'open' });
  watchUser(target, options.signal);
  (document.body ?? document.documentElement).append(host);
  options.signal.addEventListener('abort', () => host.remove());

  const { client, facts, signal, onFailure } = options;
  const isHttp = location.protocol.startsWith('http');
  const origin = {
    fileName: fileNameOf(location.href),
    hints: { fileName: lastSegmentOf(location.href) },
    baseUrl: isHttp ? location.href : undefined,
    exchange: isHttp ? facts.then((known) => known?.exchange) : undefined,
  };
  const viewer = new ViewerSession(client, origin, { ownsPage: true });
  new ResponseFollower(viewer, options).follow().catch(onFailure);
  viewer.part(Address);
  const overlay = mount(Overlay, { target, props: { viewer, onFailure } });
  signal.addEventListener('abort', () => {
    void unmount(overlay);
    viewer.close();
  });
  void afterPaint().then(() => {
    if (signal.aborted) return;
    // The viewer does not depend on it, and a sandboxed page runs no scripts.
    offerToConsole(options.capture.body, signal).catch(() => {});
  });
  return host;
}

/** Chrome gives a text page no title and no language, and screen readers announce both. */
function describePage(signal: AbortSignal): void {
  const title = document.createElement('title');
  // What the tab shows for a page without a title.
  title.textContent = location.host + location.pathname + location.search;
  document.head?.append(title);
  document.documentElement.lang = locale;
  signal.addEventListener('abort', () => {
    title.remove();
    document.documentElement.removeAttribute('lang');
  });
}
