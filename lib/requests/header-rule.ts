import type { Outgoing } from './prepare';

type Rule = chrome.declarativeNetRequest.Rule;
type HeaderChange = chrome.declarativeNetRequest.ModifyHeaderInfo;

/** The rules of lib/capture begin here. */
export const RULE_ID_LIMIT = 1_000_000;
export const MARK_PREFIX = '#json-loupe-';
/** Above the rules that exempt a site from formatting. */
const PRIORITY = 10;

/** Chrome adds these to an extension's request, and they would tell of the extension. */
const NEVER_IMPLIED = [
  'origin',
  'sec-fetch-site',
  'sec-fetch-mode',
  'sec-fetch-dest',
  'sec-fetch-storage-access',
  'sec-ch-ua',
  'sec-ch-ua-mobile',
  'sec-ch-ua-platform',
];
/** Chrome adds these unless they are typed or ticked off. */
const IMPLIED = ['user-agent', 'accept', 'accept-language', 'accept-encoding'];

export interface RuleScope {
  id: number;
  tabId: number;
  extensionId: string;
  /** A fragment that no other request has. Rules see it, and it is never sent. */
  mark: string;
}

/**
 * Sets every header of one request, whether or not fetch would allow it. The session rule matches
 * no other request, as it names this tab, this extension and the random fragment. It is removed
 * when the response begins.
 */
export function headerRule(outgoing: Outgoing, { id, tabId, extensionId, mark }: RuleScope): Rule {
  return {
    id,
    priority: PRIORITY,
    action: { type: 'modifyHeaders', requestHeaders: changesOf(outgoing) },
    condition: {
      urlFilter: `${mark}|`,
      tabIds: [tabId],
      initiatorDomains: [extensionId],
      resourceTypes: ['xmlhttprequest'],
    },
  };
}

function changesOf({ headers, withheld, sendsCookies }: Outgoing): HeaderChange[] {
  // When a connection that was used before breaks, Chrome sends the request again, even a POST.
  const values = new Map([['connection', 'close']]);
  for (const { name, value } of headers) {
    const header = name.toLowerCase();
    const earlier = values.get(header);
    const separator = header === 'cookie' ? '; ' : ', ';
    values.set(header, earlier === undefined ? value : earlier + separator + value);
  }
  const removed = [...NEVER_IMPLIED, ...IMPLIED.filter((name) => withheld.includes(name))];
  return [
    ...[...values].map(([header, value]): HeaderChange => {
      return { header, value, operation: header === 'cookie' && sendsCookies ? 'append' : 'set' };
    }),
    ...removed
      .filter((header) => !values.has(header))
      .map((header): HeaderChange => ({ header, operation: 'remove' })),
  ];
}
