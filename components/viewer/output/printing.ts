import { on } from 'svelte/events';
import { formatSize, t } from '@/lib/i18n/messages';
import type { ViewerSession } from '../session.svelte';
import { hasEnded } from '@/lib/engine/json-document';

/** In bytes of printed text: many hundreds of pages. */
const PRINT_LIMIT = 1_000_000;
const PRINT_STYLE = `@media print {
  :root { color-scheme: light !important; background: white !important; block-size: auto !important; overflow: visible !important }
  :root > :not(json-loupe-print) { display: none !important }
  json-loupe-print { display: block !important; color: black; font: 9pt/1.35 monospace; white-space: pre-wrap; overflow-wrap: anywhere }
}`;

/** Prints the document in place of the page. `beforeprint` cannot wait, so idle time prepares it. */
export function followPrinting(viewer: ViewerSession): (() => void) | undefined {
  const isWorkbench = location.protocol === 'chrome-extension:' && window === top;
  if (!viewer.ownsPage && !isWorkbench) return undefined;
  let text: string | undefined;
  let restore: (() => void) | undefined;
  let request = 0;

  function prepareWhenIdle(): void {
    cancelIdleCallback(request);
    if (!hasEnded(viewer.status)) return;
    const mine = (request = requestIdleCallback(prepare, { timeout: 500 }));
    async function prepare(): Promise<void> {
      const printed = await printedText(viewer).catch(() => undefined);
      if (request === mine) text = printed;
    }
  }

  const stops = [
    viewer.changes.watch(() => hasEnded(viewer.status) && viewer.document, prepareWhenIdle),
    viewer.changes.watch(() => viewer.view === 'raw', prepareWhenIdle),
    on(window, 'beforeprint', () => {
      restore?.();
      restore = replacePage(text ?? t('output.printNotReady'));
    }),
    on(window, 'afterprint', () => restore?.()),
  ];
  return () => {
    cancelIdleCallback(request);
    for (const stop of [...stops, restore]) stop?.();
  };
}

async function printedText({ document, view, isWhole, status }: ViewerSession): Promise<string> {
  const formats = view !== 'raw' && isWhole;
  const whole = formats ? await document.request('format', { limit: PRINT_LIMIT }) : document.body;
  const text = await whole.slice(0, PRINT_LIMIT).text();
  if (whole.size <= PRINT_LIMIT) return text;
  const note = t('output.printCut', {
    limit: formatSize(PRINT_LIMIT),
    size: formatSize(status.received),
  });
  return `${note}\n\n${text}\n\n${note}`;
}

/** A constructed style sheet is allowed under any content security policy. */
function replacePage(text: string): () => void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(PRINT_STYLE);
  const printed = document.createElement('json-loupe-print');
  printed.hidden = true;
  printed.textContent = text;
  document.documentElement.append(printed);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    printed.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== sheet);
  };
}
