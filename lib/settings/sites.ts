/** The one site that all local files belong to. */
export const LOCAL_FILES = 'file://';

/**
 * The site of a URL: its host, with the port unless that is the default. http and https are one
 * site; a subdomain or another port is another. A `blob:` address belongs to the site that made it.
 * Pages that cannot be formatted have none.
 */
export function siteOf(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { protocol, host, pathname } = new URL(url);
  if (protocol === 'blob:') return siteOf(pathname);
  if (protocol === 'file:') return LOCAL_FILES;
  return protocol === 'http:' || protocol === 'https:' ? host : undefined;
}

const SUBDOMAINS = '*.';
const ANY_PORT = ':*';
const SCHEMES = ['http', 'https'];
const MAX_HOST_LENGTH = 253;

export type PatternProblem = 'empty' | 'scheme' | 'wildcard' | 'port' | 'address' | 'host';

/** Every pattern that matches a site, the site itself first. Matching is a look-up of these. */
export function patternsCovering(site: string): string[] {
  if (site === LOCAL_FILES) return [site];
  const host = site.replace(/:\d+$/, '');
  const labels = isAddress(host) ? [] : host.split('.');
  const hosts = [host, ...labels.map((_, from) => SUBDOMAINS + labels.slice(from).join('.'))];
  return hosts.flatMap((each) => [each + site.slice(host.length), each + ANY_PORT]);
}

/** The declarativeNetRequest filters that match a pattern's URLs and no others: four at most. */
export function urlFiltersOf(pattern: string): string[] {
  const subdomains = pattern.startsWith(SUBDOMAINS);
  const anyPort = pattern.endsWith(ANY_PORT);
  const site = pattern.slice(subdomains ? 2 : 0, anyPort ? -2 : undefined);
  // An entry that is not a host, spelled as a URL spells it, would make Chrome refuse every rule.
  const schemes = SCHEMES.filter((scheme) => siteOf(`${scheme}://${site}/`) === site);
  if (schemes.length === 0 || site.includes('*')) return [];
  if (!patternsCovering(site).includes(pattern)) return [];
  const starts = subdomains ? ['||'] : schemes.map((scheme) => `|${scheme}://`);
  const ends = anyPort ? ['/', ':'] : ['/'];
  return starts.flatMap((start) => ends.map((end) => start + site + end));
}

/** The match patterns for a site's pages: none for a text that is not a site, as a URL spells it. */
export function matchPatternsOf(site: string): string[] {
  if (site === LOCAL_FILES) return ['file:///*'];
  if (site.includes('*')) return [];
  return SCHEMES.filter((scheme) => siteOf(`${scheme}://${site}/`) === site).map((scheme) => {
    // A pattern without a port would match every port.
    const port = /:\d+$/.test(site) ? '' : `:${scheme === 'http' ? 80 : 443}`;
    return `${scheme}://${site}${port}/*`;
  });
}

/** A typed pattern or a pasted URL, in the spelling that is stored. */
export function readPattern(typed: string): { pattern: string } | { problem: PatternProblem } {
  const text = typed.trim();
  if (!text) return { problem: 'empty' };
  if (/^file:/i.test(text)) return { pattern: LOCAL_FILES };
  const [, scheme, authority = ''] = /^(?:([^/]*):\/\/)?([^/?#]*)/.exec(text) ?? [];
  if (scheme !== undefined && !/^(https?|\*)$/i.test(scheme)) return { problem: 'scheme' };

  const [, subdomains = '', name = '', port = ''] =
    /^(?:.*@)?(\*\.)?(\[.*\]|[^:]*)(:.*)?$/s.exec(authority) ?? [];
  if (name.includes('*')) return { problem: 'wildcard' };
  const host = URL.parse(`http://${name}/`)?.hostname ?? '';
  const wellFormed = /^(\[.+\]|[\w-]+(\.[\w-]+)*\.?)$/;
  if (/\s/.test(name) || host.length > MAX_HOST_LENGTH || !wellFormed.test(host)) {
    return { problem: 'host' };
  }
  if (subdomains && isAddress(host)) return { problem: 'address' };
  if (port === '' || port === ANY_PORT) return { pattern: subdomains + host + port };

  const number = Number(port.slice(1));
  if (!/^:\d+$/.test(port) || number < 1 || number > 65_535) return { problem: 'port' };
  const isDefault = number === 80 || number === 443;
  return { pattern: subdomains + host + (isDefault ? '' : `:${number}`) };
}

function isAddress(host: string): boolean {
  return /^(\[.*\]|[\d.]+)$/.test(host);
}
