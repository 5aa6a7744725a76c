// Part of the script that runs on every page: keep it small, and import nothing large.
import type { PageContent } from '../browser/runtime-messages';
import { STREAMED_TYPE } from './content-types';

/** How a body reaches the page: retyped by the header rule, as Chrome's JSON page, as text or as HTML. */
export type Route = 'streamed' | 'native' | 'plain' | 'html';

/** What the every-page script hands to the overlay. */
export interface HostPage {
  route: Route;
  content: PageContent;
  /** The body's element as it was at the start, if it was there, and the page's changes since. */
  takeChanges(): [HTMLElement | null, MutationRecord[]];
  /** Hides Chrome's own rendering of the body, or brings it back. */
  cover(covered: boolean): void;
}

export function routeOf(contentType: string): Route | undefined {
  if (contentType === STREAMED_TYPE) return 'streamed';
  if (contentType === 'text/plain') return 'plain';
  return /^(application|text)\/(.+\+|x-)?json$/.test(contentType) ? 'native' : undefined;
}

/** A constructed style sheet is beyond the page's CSP, and works before the body exists. */
export function createCover(): HostPage['cover'] {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    ':root{color-scheme:light dark;overflow:hidden}body>pre,.json-formatter-container{display:none!important}',
  );
  return (covered) => {
    const others = document.adoptedStyleSheets.filter((other) => other !== sheet);
    document.adoptedStyleSheets = covered ? [...others, sheet] : others;
  };
}

/** Another viewer may take the body out of the page before the overlay has loaded. */
export function recordChanges(): HostPage['takeChanges'] {
  const source = findSource();
  const changes: MutationRecord[][] = [];
  const observer = new MutationObserver((records) => changes.push(records));
  observer.observe(document, { childList: true, subtree: true });
  return () => {
    changes.push(observer.takeRecords());
    observer.disconnect();
    return [source, changes.splice(0).flat()];
  };
}

/** The element that Chrome's parser writes the body into. */
export function findSource(): HTMLElement | null {
  return (
    document.querySelector('body>pre[style^="word-wrap"],pre:has(+.json-formatter-container)') ??
    document.querySelector('body>pre')
  );
}

/** Resolves once `ready` holds, or the body has ended. */
export function whenParsed(ready: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check(): void {
      if (!ready() && document.readyState === 'loading') return;
      observer.disconnect();
      document.removeEventListener('readystatechange', check);
      resolve();
    }
    observer.observe(document, { childList: true, characterData: true, subtree: true });
    document.addEventListener('readystatechange', check);
    check();
  });
}

// Read now: once the extension is reloaded, this context can no longer ask for messages.
let failureText: string | undefined;

/** Call it while the extension is known to be alive. The catalog may be what fails to load. */
export function prepareFailureText(): string {
  return (failureText ??= chrome.i18n.getMessage('viewerFailed'));
}

/** Says above the raw text why there is no viewer. */
export function showFailure(cause: unknown): HTMLElement {
  const banner = document.createElement('p');
  banner.role = 'alert';
  banner.textContent = `${prepareFailureText()} ${cause instanceof Error ? cause.message : cause}`;
  banner.style.cssText = 'font:14px system-ui;padding:10px;border:1px solid #c77;border-radius:6px';
  document.body?.prepend(banner);
  return banner;
}
