import { toPointer, type Path } from '../document/path';
import { readPointer } from '../document/read-path';
import type { LanguageId } from '../tools/query/completion';

const VIEWS = ['tree', 'raw', 'table', 'structure', 'schema', 'code'] as const;

export interface QueryLink {
  language: LanguageId;
  text: string;
}

/** What a URL's fragment asks of the viewer. */
export type Link =
  | ({ kind: 'query' } & QueryLink)
  | { kind: 'node'; path: Path }
  | { kind: 'view'; view: (typeof VIEWS)[number] };

/** Each reader gets the whole fragment, without its `#` and still percent-encoded. */
const READERS: [prefix: string, read: (fragment: string) => Link | undefined][] = [
  ['/', readNode],
  ['view=', readView],
  ['jsonpath=', readQuery],
  ['jmespath=', readQuery],
  ['jq=', readQuery],
];

/** The three bytes that UTF-8 would give a surrogate, if it allowed one. */
const ENCODED_SURROGATE = /%ED%([AB][\dA-F])%([89AB][\dA-F])/gi;

/** Undefined for a fragment that is the site's. */
export function readFragment(hash: string): Link | undefined {
  const fragment = hash.replace(/^#/, '');
  return READERS.find(([prefix]) => fragment.startsWith(prefix))?.[1](fragment);
}

/** Whether a link or a bookmark may name this view. */
export function isLinkable(view: string): boolean {
  return VIEWS.some((each) => each === view);
}

/** The address with a fragment that names a node. The root needs none. */
export function linkTo(address: string, path: Path): string {
  const fragment = toPointer(path).replace(/[^\w/~.-]/gu, percentEncode);
  return address.replace(/#.*/s, '') + (fragment && `#${fragment}`);
}

export function linkToQuery(address: string, { language, text }: QueryLink): string {
  return `${address.replace(/#.*/s, '')}#${language}=${text.replace(/[^\w$.-]/gu, percentEncode)}`;
}

/** All that follows the `=` is the query, in which `&` and `+` are operators. */
function readQuery(fragment: string): Link {
  const equals = fragment.indexOf('=');
  const language = fragment.slice(0, equals) as LanguageId;
  return { kind: 'query', language, text: percentDecode(fragment.slice(equals + 1)) };
}

function readNode(fragment: string): Link | undefined {
  const path = readPointer(percentDecode(fragment));
  return path && { kind: 'node', path };
}

function readView(fragment: string): Link | undefined {
  const name = new URLSearchParams(fragment).get('view');
  const view = VIEWS.find((each) => each === name);
  return view && { kind: 'view', view };
}

function percentEncode(character: string): string {
  const unit = character.charCodeAt(0);
  const bytes = character.isWellFormed()
    ? [...new TextEncoder().encode(character)]
    : [0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** A `%` that starts no escape stands for itself, as in a typed `#/100%`. */
function percentDecode(text: string): string {
  const sixBits = (digits: string): number => parseInt(digits, 16) & 0x3f;
  return text
    .replace(ENCODED_SURROGATE, (_, high: string, low: string) =>
      String.fromCharCode(0xd000 | (sixBits(high) << 6) | sixBits(low)),
    )
    .replace(/(?:%[\dA-F]{2})+/gi, (run) => {
      const bytes = Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16));
      return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    });
}
