import { handle } from '@/lib/browser/runtime-messages';
import { findSource, routeOf, whenParsed } from '@/lib/capture/page';
import { startsLikeJson } from '@/lib/capture/sniff';
import { startOverlay } from '@/lib/capture/start';

// Runs on every page. scripts/build-overlay.ts builds it, as WXT's wrappers would put it over budget.
async function detect(): Promise<void> {
  const route = routeOf(document.contentType);
  // The first use of `chrome.runtime` takes milliseconds, which an ordinary page must not pay.
  if (!route) return;

  if (route === 'plain') {
    const firstText = (): string => findSource()?.firstChild?.nodeValue ?? '';
    await whenParsed(() => /\S\s*\S/.test(firstText()));
    if (!startsLikeJson(firstText())) return handle('describe-page', () => 'notJson' as const);
  }
  await startOverlay(route, route === 'plain' ? 'notJson' : 'json');
}

void detect();
