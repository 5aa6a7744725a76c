import { startOfBarePage } from '@/lib/capture/bare-page';
import { whenParsed } from '@/lib/capture/page';
import { startsLikeJson } from '@/lib/capture/sniff';
import { startOverlay } from '@/lib/capture/start';

// Runs at the popup's request, and on the sites that are remembered for sending JSON as HTML.
async function detect(): Promise<void> {
  await whenParsed(() => false);
  if (!startsLikeJson(startOfBarePage())) return;
  // From here on, the page is like one that Chrome makes for a text.
  const source = document.createElement('pre');
  source.style.cssText = 'word-wrap:break-word;white-space:pre-wrap';
  source.textContent = document.body.textContent;
  document.body.replaceChildren(source);
  await startOverlay('html', 'formattedHtml');
}

void detect();
