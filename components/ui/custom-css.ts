const ESCAPE = /\\(?:([\da-f]{1,6})[ \t\n]?|([^\n]))/gi;
/** Everything by which CSS can name a resource. A function's name must touch its parenthesis. */
const FETCHING = /(?:url|src|image|image-set)\(|@import/i;

/** The first thing in a style sheet that could make a request, however its name is escaped. */
export function findRequest(css: string): { text: string; line: number } | undefined {
  const plain = css.replace(/\r\n?|\f/g, '\n').replace(ESCAPE, (_, hex?: string, literal = '') => {
    if (!hex) return literal;
    const code = parseInt(hex, 16);
    return code > 0x20 && code < 0x7f ? String.fromCharCode(code) : '_';
  });
  const found = FETCHING.exec(plain);
  if (!found) return undefined;
  const line = plain.slice(0, found.index).split('\n').length;
  return { text: found[0].replace('(', '()'), line };
}

/**
 * Applies the user's CSS to the viewers in an element's root, and returns how to undo that.
 * A constructed sheet is beyond the page's CSP.
 */
export function adoptCustomCss(element: Element, css: string): (() => void) | undefined {
  if (!css.trim() || findRequest(css)) return undefined;
  const sheet = new CSSStyleSheet();
  // `:not(#_)` lends each rule the weight of an id, so that it outranks the components' own.
  sheet.replaceSync(
    `@scope ([data-customizable]) { :scope:not(#_) {
      :where(.viewer) { background: var(--background); color: var(--text) }\n${css}`,
  );
  // Stray closing braces would put rules outside the scope.
  while (sheet.cssRules.length > 1) sheet.deleteRule(1);
  const root = element.getRootNode() as Document | ShadowRoot;
  root.adoptedStyleSheets = [...(root.adoptedStyleSheets ?? []), sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
