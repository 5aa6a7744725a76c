import { focusedElement, shadowRootOf } from './focus';
import { TEXT_LIMIT, type Clipping, type Source } from './clipping';

type Content = Omit<Clipping, 'source'>;

const READERS = { selection: readSelection, block: readBlock, page: readPage };
const STARTS_AS_JSON = /^\s*[{["]/;

/** Runs in the clicked frame. */
export async function read(source: Source): Promise<Clipping> {
  const content: Content = await READERS[source]();
  if (content.text.length > TEXT_LIMIT) return { source, text: '', refusal: 'too-long' };
  return { source, ...content };
}

function readSelection(): Content {
  const field = focusedElement();
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) {
    if (field.type === 'password') return { text: '', refusal: 'password' };
    const text = field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
    if (text) return { text };
  }
  return { text: getSelection()?.toString() ?? '' };
}

/**
 * A right-click leaves the caret where it landed, so no listener has to wait for one. `:hover`
 * comes second, as it follows the pointer once the menu closes, but unselectable text takes no caret.
 */
function readBlock(): Content {
  const shadowRoots = shadowRootsIn(document);
  const [range] = getSelection()?.getComposedRanges({ shadowRoots }) ?? [];
  const hovered = [document, ...shadowRoots].flatMap((root) => [
    ...root.querySelectorAll(':hover'),
  ]);
  const pointed = blockAround(hovered.at(-1));
  const takesNoCaret = pointed && getComputedStyle(pointed).userSelect === 'none';
  const block = takesNoCaret ? pointed : (blockAround(range?.startContainer) ?? pointed);
  if (!block) return { text: '', refusal: 'no-block' };
  // Highlighters break lines with elements, which only innerText sees; but it collapses spaces.
  return { text: block.childElementCount > 0 ? block.innerText : block.textContent };
}

function shadowRootsIn(root: ParentNode): ShadowRoot[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const inner = shadowRootOf(element);
    return inner ? [inner, ...shadowRootsIn(inner)] : [];
  });
}

function blockAround(node: Node | null | undefined): HTMLElement | undefined {
  if (!node) return undefined;
  const element = node instanceof Element ? node : node.parentElement;
  const root = node.getRootNode();
  const block = element?.closest('pre') ?? element?.closest('code');
  return block ?? (root instanceof ShadowRoot ? blockAround(root.host) : undefined);
}

async function readPage(): Promise<Content> {
  if (document.querySelector('body > json-loupe')) return { text: '', refusal: 'formatted' };
  const body = document.body ?? document.documentElement;
  const text = body.textContent;
  const isBare = !document.doctype && !document.head?.hasChildNodes() && STARTS_AS_JSON.test(text);
  if (!isBare) return { text: body.innerText ?? text };

  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const size = entry?.decodedBodySize;
  if (text.length > TEXT_LIMIT || !size || size === new Blob([text]).size) return { text };
  const sent = await readCachedSource(size);
  if (sent !== undefined) return { text: sent };
  return { text, altered: document.contentType === 'text/html' && !body.querySelector('pre') };
}

/** What the server sent, before tags and entities in its strings were parsed. Sends no request. */
async function readCachedSource(size: number): Promise<string | undefined> {
  try {
    const response = await fetch(location.href, { cache: 'only-if-cached', mode: 'same-origin' });
    const bytes = await response.arrayBuffer();
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return bytes.byteLength === size && STARTS_AS_JSON.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
