/** The one site that all local files belong to. */
export const LOCAL_FILES = 'file://';

/**
 * The site of a URL: its host, with the port unless that is the default. http and https are one
 * site; a subdomain or another port is another. Pages that cannot be formatted have none.
 */
export function siteOf(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { protocol, host } = new URL(url);
  if (protocol === 'file:') return LOCAL_FILES;
  return protocol === 'http:' || protocol === 'https:' ? host : undefined;
}

/** The declarativeNetRequest filters that match a site's URLs and no others. */
export function urlFiltersOf(site: string): string[] {
  // An entry that is not a host, spelled as a URL spells it, would make Chrome refuse every rule.
  const schemes = ['http', 'https'].filter((scheme) => siteOf(`${scheme}://${site}/`) === site);
  return site.includes('*') ? [] : schemes.map((scheme) => `|${scheme}://${site}/`);
}
