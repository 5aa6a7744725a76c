// Strings that are links, references or images only because of the key that they are under.
import { wordsOf } from '../decode/values/times';
import type { Path } from '../document/path';
import { readFragment } from './fragment';
import { addressOf, linkTarget } from './links';

const RELATIVE = /^(?:\.\.?\/|\?[^?])/;
/** As a whole key, or with `page`. `first_name` and `parent_dir` speak of no link. */
const RELATION = /^(?:self|next|prev|previous|first|last|parent|up|related)(?: page)?$/;
const LINK_WORD = /\b(?:urls?|uris?|hrefs?|(?:perma)?links?|src|location|endpoint|redirect)\b/;
const REFERENCE_KEY = /^(?:\$ref|\$dynamicRef|\$recursiveRef|operationRef)$/;
/** A schema in another file may be named with no `./`. */
const SCHEMA_FILE = /^\w[\w./-]*\.(?:json|ya?ml)(?:#|$)/;
/** These are references under any key, as in an OpenAPI discriminator's mapping. */
const EVIDENT_REFERENCE = /^#\/(?:components|definitions|\$defs)\//;

const IMAGE_FILE = /\.(?:a?png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i;
const OTHER_FILE = /\.(?:html?|json|xml|pdf|mp[34]|webm|zip)$/i;
const IMAGE_KEY =
  /\b(?:image|img|avatar|photo|picture|thumbnail|thumb|logo|icon|poster|banner)s?(?: (?:url|uri|src|href|link)s?(?: https)?)?$/;

/** Where `../up`, `./here` or `?page=2` leads, if one of the keys around it speaks of a link. */
export function relativeTarget(text: string, keys: string[], baseUrl?: string): string | undefined {
  const isLink = RELATIVE.test(text)
    ? keys.some(speaksOfLink)
    : keys.includes('$ref') && SCHEMA_FILE.test(text);
  return isLink ? addressOf(text, baseUrl) : undefined;
}

/** The path that a reference such as `#/defs/Pet` names in its own document. */
export function referencedPath(text: string, key: string): Path | undefined {
  if (!REFERENCE_KEY.test(key) && !EVIDENT_REFERENCE.test(text)) return undefined;
  if (text === '#') return [];
  const link = text.startsWith('#/') ? readFragment(text) : undefined;
  return link?.kind === 'node' ? link.path : undefined;
}

/** The address of a string that names an image, by its extension or by its key. */
export function imageTarget(text: string, key: string, baseUrl?: string): string | undefined {
  const address = RELATIVE.test(text) ? addressOf(text, baseUrl) : linkTarget(text, baseUrl);
  if (!address) return undefined;
  const { pathname } = new URL(address);
  const isImage =
    IMAGE_FILE.test(pathname) || (IMAGE_KEY.test(wordsOf(key)) && !OTHER_FILE.test(pathname));
  return isImage ? address : undefined;
}

function speaksOfLink(key: string): boolean {
  if (key === '@id' || REFERENCE_KEY.test(key)) return true;
  const words = wordsOf(key);
  return LINK_WORD.test(words) || RELATION.test(words);
}
