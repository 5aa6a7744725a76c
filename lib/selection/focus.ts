import { browser } from '../browser/api';

export function shadowRootOf(element: Element): ShadowRoot | null {
  // By namespace, as an element of another frame is no instance of this one's HTMLElement.
  if (element.namespaceURI !== 'http://www.w3.org/1999/xhtml') return null;
  return browser.dom.openOrClosedShadowRoot(element as HTMLElement);
}

/** The element that has the focus, inside shadow roots and same-origin frames too. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  if (!element || element.matches('input, textarea')) return element;
  const inner = shadowRootOf(element) ?? (element as HTMLIFrameElement).contentDocument;
  return (inner && focusedElement(inner)) ?? element;
}

/** Clears the page's selection. The returned function brings it back, and the focus too. */
export function setFocusAside(): () => void {
  const focused = focusedElement() as HTMLElement | null;
  const selection = getSelection();
  const inField = focused?.matches('input, textarea');
  const range = !inField && selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : null;
  if (range) selection?.removeAllRanges();
  return () => {
    focused?.focus?.({ preventScroll: true });
    if (!range) return;
    selection?.removeAllRanges();
    selection?.addRange(range);
  };
}
