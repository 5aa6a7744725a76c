import { on } from 'svelte/events';
import { formatSize, t } from '@/lib/i18n/messages';
import type { ViewerSession } from '../session.svelte';

/** In bytes of printed text: many hundreds of pages. */
const PRINT_LIMIT = 1_000_000;
const PRINT_STYLE = `@media print {
  :root { color-scheme: light !important; background: white !important; block-size: auto !important; overflow: visible !important }
  :root > :not(json-loupe-print) { display: none !important }
  json-loupe-print { display: block !important; color: black; font: 9pt/1.35 monospace; white-space: pre-wrap; overflow-wrap: anywhere }
}`;

/** Prints the document in place of the page. `beforeprint` cannot wait, so idle time prepares it. */
export function followPrinting(viewer: ViewerSession): void {
  const isWorkbench = location.protocol === 'chrome-extension:' && window === top;
  if (!viewer.props.ownsPage && !isWorkbench) return;
  let text: string | undefined;
  let restore: (() => void) | undefined;

  $effect(() => {
    const { complete, problem } = viewer.status;
    void viewer.view;
    if (!complete && !problem && !viewer.failed) return;
    let wanted = true;
    const prepare = (): void =>
      void printedText(viewer).then(
        (printed) => wanted && (text = printed),
        () => (text = undefined),
      );
    const request = requestIdleCallback(prepare, { timeout: 500 });
    return () => {
      wanted = false;
      cancelIdleCallback(request);
    };
  });

  $effect(() => {
    const stops = [
      on(window, 'beforeprint', () => {
        restore?.();
        restore = replacePage(text ?? t('output.printNotReady'));
      }),
      on(window, 'afterprint', () => restore?.()),
    ];
    return () => [...stops, restore].forEach((stop) => stop?.());
  });
}

async function printedText({ client, view, isWhole, status }: ViewerSession): Promise<string> {
  const formats = view !== 'raw' && isWhole;
  const whole = formats ? await client.request('format', { limit: PRINT_LIMIT }) : client.body;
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
