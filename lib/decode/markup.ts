import { mediaTypeOf, type Hints } from './format';

/** Formats that have a view of their own, and are never converted to JSON. */
export const MARKUP_FORMATS = ['xml', 'html', 'markdown'] as const;
export type Markup = (typeof MARKUP_FORMATS)[number];
/** These are shown as source, and never rendered. */
export type TagMarkup = Exclude<Markup, 'markdown'>;

/** In bytes. Larger source is shown as it is, and is plain from the lower limit on. */
export const INDENT_LIMIT = 20_000_000;
export const HIGHLIGHT_LIMIT = 500_000;

const START = /^\s*<(?:[!?]|[\p{L}_][\p{L}\d:._-]*[\s/>])/u;
const HTML_START =
  /^\s*(?:<!--[^]*?-->\s*)?<(?:!doctype html|(?:html|head|body|meta|div|span|p|br|h[1-6]|pre|script|table|ul|form|a|b)[\s/>])/i;

export function isMarkup(format: string | undefined): format is Markup {
  return MARKUP_FORMATS.some((it) => it === format);
}

export function isTagMarkup(format: string | undefined): format is TagMarkup {
  return format === 'xml' || format === 'html';
}

/** Any text is Markdown, so only a type or a name can say that it is meant as such. */
export function announcesMarkdown(hints: Hints): boolean {
  const isNamed = /\.(md|markdown)(\.gz)?$/i.test(hints.fileName ?? '');
  return isNamed || /^text\/(x-)?markdown$/.test(mediaTypeOf(hints));
}

/** Which markup a text is in, by its first characters. A name only tells the two apart. */
export function markupOf(start: string, hints: Hints = {}): TagMarkup | undefined {
  const type = mediaTypeOf(hints);
  const name = hints.fileName ?? '';
  if (!START.test(start)) return undefined;
  if (/[/+]xml$/.test(type) || /\.(xml|svg)$/i.test(name)) return 'xml';
  return type === 'text/html' || /\.html?$/i.test(name) || HTML_START.test(start) ? 'html' : 'xml';
}
