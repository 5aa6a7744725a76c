import { hasInvisible } from './readable';

const ABSOLUTE = /^https?:\/\/[^/\\]/i;
/** Browsers read `//host` and `/\host` as another site. */
const ROOT_RELATIVE = /^\/(?![/\\])/;

/** Where a string leads, if it is an http(s) URL or a path on the site of `baseUrl`. */
export function linkTarget(text: string, baseUrl?: string): string | undefined {
  return ABSOLUTE.test(text) || ROOT_RELATIVE.test(text) ? addressOf(text, baseUrl) : undefined;
}

/** The address of a text that is known to be meant as one. */
export function addressOf(text: string, baseUrl?: string): string | undefined {
  // URL parsers drop tabs and line ends, which would make the address differ from the text.
  if (/\s/.test(text) || hasInvisible(text)) return undefined;
  if (ABSOLUTE.test(text)) return URL.canParse(text) ? text : undefined;
  if (!baseUrl || !ABSOLUTE.test(baseUrl) || !URL.canParse(text, baseUrl)) return undefined;
  return new URL(text, baseUrl).href;
}
