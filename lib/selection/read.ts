import { focusedElement, shadowRootOf } from './focus';
import { TEXT_LIMIT, type Clipping, type MenuItem } from './clipping';

type Content = Omit<Clipping, 'source'>;
type Field = HTMLInputElement | HTMLTextAreaElement;

const STARTS_AS_JSON = /^\s*[{["]/;
/** No word is longer, and a long text is not worth segmenting. */
const WORD_LENGTH = 200;

/** Runs in the clicked frame. */
export async function read(item: MenuItem): Promise<Clipping> {
  const clipping = (item === 'selection' && readSelection()) || (await readClicked());
  const { source, text } = clipping;
  return text.length > TEXT_LIMIT ? { source, text: '', refusal: 'too-long' } : clipping;
}

/** Undefined for a lone word in the page, which is what a right-click selects on macOS. */
function readSelection(): Clipping | undefined {
  const source = 'selection';
  const field = focusedField();
  if (field?.type === 'password') return { source, text: '', refusal: 'password' };
  const inField = field?.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
  if (field && inField) {
    return isLoneWord(inField) ? { source: 'block', text: field.value } : { source, text: inField };
  }
  const text = getSelection()?.toString() ?? '';
  return isLoneWord(text) ? undefined : { source, text };
}

function focusedField(): Field | undefined {
  const element = focusedElement();
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isField ? element : undefined;
}

/** A mark of punctuation and a run of spaces count too: a click selects those as it does a word. */
function isLoneWord(text: string): boolean {
  if (text.length > WORD_LENGTH) return false;
  return [...new Intl.Segmenter('en', { granularity: 'word' }).segment(text)].length === 1;
}

async function readClicked(): Promise<Clipping> {
  if (document.querySelector('body > json-loupe')) {
    return { source: 'page', text: '', refusal: 'formatted' };
  }
  // In JSON that was sent as HTML, a block is only a tag in one of its strings.
  const block = isBare() ? undefined : clickedBlock();
  if (!block) return { source: 'page', ...(await readPage()) };
  // Highlighters break lines with elements, which only innerText sees; but it collapses spaces.
  const text = block.childElementCount > 0 ? block.innerText : block.textContent;
  return { source: 'block', text };
}

/**
 * A right-click leaves the caret where it landed, so no listener has to wait for one. `:hover`
 * comes second, as it follows the pointer once the menu closes, but unselectable text takes no caret.
 */
function clickedBlock(): HTMLElement | undefined {
  const shadowRoots = shadowRootsIn(document);
  const [range] = getSelection()?.getComposedRanges({ shadowRoots }) ?? [];
  const hovered = [document, ...shadowRoots].flatMap((root) => [
    ...root.querySelectorAll(':hover'),
  ]);
  const pointed = blockAround(hovered.at(-1));
  const takesNoCaret = pointed && getComputedStyle(pointed).userSelect === 'none';
  return range && !takesNoCaret ? blockAround(range.startContainer) : pointed;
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

function bodyOf(page: Document): HTMLElement {
  return page.body ?? page.documentElement;
}

/** The page is no more than a text that opens as JSON does. */
function isBare(): boolean {
  if (document.doctype || document.head?.hasChildNodes()) return false;
  const first = bodyOf(document).firstChild;
  const isText = first instanceof Text || document.contentType !== 'text/html';
  return isText && STARTS_AS_JSON.test(first?.textContent ?? '');
}

async function readPage(): Promise<Content> {
  const body = bodyOf(document);
  const text = body.textContent;
  if (!isBare()) return { text: body.innerText ?? text };

  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const size = entry?.decodedBodySize;
  if (text.length > TEXT_LIMIT || !size || size === new Blob([text]).size) return { text };
  const sent = await readCachedSource(size);
  if (sent !== undefined) return { text: sent };
  return { text, altered: document.contentType === 'text/html' };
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
