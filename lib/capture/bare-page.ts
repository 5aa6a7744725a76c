/**
 * The start of an HTML page that is no more than a text, as JSON sent as `text/html` is. Empty for
 * any other page. The popup runs this from its source text, so it can use nothing outside itself.
 */
export function startOfBarePage(): string {
  if (document.contentType !== 'text/html' || document.doctype) return '';
  if (document.head?.querySelector('title, meta')) return '';
  return document.body?.firstChild instanceof Text ? document.body.textContent.slice(0, 2048) : '';
}
