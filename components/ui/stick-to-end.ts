/** Zooming leaves a scroll position a fraction of a pixel short of the end. */
const SLACK_PX = 2;

/** An attachment. While an element is scrolled to its end, it stays there as its content grows. */
export function stickToEnd(element: HTMLElement): () => void {
  let height = element.scrollHeight;
  const observer = new MutationObserver(() => {
    const wasAtEnd = element.scrollTop + element.clientHeight >= height - SLACK_PX;
    height = element.scrollHeight;
    if (wasAtEnd) element.scrollTop = height;
  });
  observer.observe(element, { characterData: true, childList: true, subtree: true });
  return () => observer.disconnect();
}
