export const PAGE_RELATIONS = ['first', 'previous', 'next', 'last'] as const;
export type PageRelation = (typeof PAGE_RELATIONS)[number];

/** The other pages of a collection, as URLs that may be relative. */
export type PageLinks = Partial<Record<PageRelation, string>>;

const LINK = /<([^<>]*)>((?:[^,"<]|"(?:[^"\\]|\\.)*")*)/g;
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g;

export function relationNamed(name: string): PageRelation | undefined {
  const word = name.toLowerCase();
  return word === 'prev' ? 'previous' : PAGE_RELATIONS.find((relation) => relation === word);
}

/** Reads `Link` headers (RFC 8288). Of two links with one relation, the first counts. */
export function pagesOfHeaders(headers: readonly { name: string; value?: string }[]): PageLinks {
  const pages: PageLinks = {};
  for (const { name, value = '' } of headers) {
    if (name.toLowerCase() !== 'link') continue;
    for (const [, target, parameters = ''] of value.matchAll(LINK)) {
      for (const relation of relationsIn(parameters)) pages[relation] ??= target;
    }
  }
  return pages;
}

function relationsIn(parameters: string): PageRelation[] {
  const all = [...parameters.matchAll(PARAMETER)];
  const named = (wanted: string): RegExpExecArray | undefined =>
    all.find(([, name]) => name!.toLowerCase() === wanted);
  // With an anchor, it is a link from some other resource.
  if (named('anchor')) return [];
  const [, , quoted, bare = ''] = named('rel') ?? [];
  return (quoted ?? bare).split(/\s+/).flatMap((name) => relationNamed(name) ?? []);
}

/** Makes the links absolute, and drops those that do not lead to an http(s) address. */
export function resolvePages(pages: PageLinks, baseUrl?: string): PageLinks {
  const resolved: PageLinks = {};
  for (const relation of PAGE_RELATIONS) {
    const target = pages[relation];
    if (!target || !URL.canParse(target, baseUrl)) continue;
    const { protocol, href } = new URL(target, baseUrl);
    if (protocol === 'http:' || protocol === 'https:') resolved[relation] = href;
  }
  return resolved;
}
