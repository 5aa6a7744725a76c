import type { Settings } from '../settings/format';
import { urlFiltersOf } from '../settings/sites';
import {
  BINARY_TYPES,
  BYTES_CHARSET,
  BYTES_TYPE,
  JSON_TYPES,
  STREAMED_TYPE,
} from './content-types';

type Rule = chrome.declarativeNetRequest.Rule;
type HeaderInfo = chrome.declarativeNetRequest.HeaderInfo;

const REWRITE_PRIORITY = 1;
const EXEMPT_PRIORITY = 2;
const EXCEPTION_PRIORITY = 3;
const UTF8_LABELS = ['utf-8', 'utf8', '"utf-8"'];
const ATTACHMENT: HeaderInfo = { header: 'content-disposition', values: ['attachment*'] };

const AS_TEXT = `${STREAMED_TYPE}; charset=utf-8`;
const AS_BYTES = `${BYTES_TYPE}; charset=${BYTES_CHARSET}`;

/** The static rules: Chrome streams a page that is UTF-8, and hands over any other byte for byte. */
export function headerRules(): Rule[] {
  // In a header pattern, `?` stands for one character or none.
  const declaredAny = JSON_TYPES.map((type) => `${type}?;*charset=*`);
  const declaredUtf8 = JSON_TYPES.flatMap((type) =>
    UTF8_LABELS.map((label) => `${type}?;*charset=${label}*`),
  );
  const anyCharset = { header: 'content-type', values: ['*charset=*'] };
  return [
    rewrite(1, AS_TEXT, JSON_TYPES.flatMap(withAnyParameters), [ATTACHMENT, anyCharset]),
    rewrite(2, AS_TEXT, declaredUtf8, [ATTACHMENT]),
    rewrite(
      3,
      AS_BYTES,
      [...BINARY_TYPES.flatMap(withAnyParameters), ...declaredAny],
      [ATTACHMENT, { header: 'content-type', values: declaredUtf8 }],
    ),
  ];
}

function withAnyParameters(type: string): string[] {
  return [type, `${type};*`, `${type} ;*`];
}

/**
 * The dynamic rules: they outrank the static ones wherever formatting is off, and are outranked in
 * turn where a site is excepted from a wildcard. Chrome allows 30,000, of which 5,000 may modify
 * headers; the limits on the two lists come to 8,000 and 1,200.
 */
export function exemptionRules(settings: Settings): Rule[] {
  const filters = settings.enabled ? settings.disabledSites.flatMap(urlFiltersOf) : ['*'];
  const exceptions = settings.enabled ? settings.enabledSites.flatMap(urlFiltersOf) : [];
  const rules = [...filters.map(exempt), ...exceptions.flatMap(rewriteAnyway)];
  return rules.map((rule, index) => ({ ...rule, id: index + 1 }));
}

function exempt(urlFilter: string): Omit<Rule, 'id'> {
  return {
    priority: EXEMPT_PRIORITY,
    action: { type: 'allow' },
    condition: { urlFilter, resourceTypes: ['main_frame'] },
  };
}

function rewriteAnyway(urlFilter: string): Omit<Rule, 'id'>[] {
  return headerRules().map(({ action, condition }) => ({
    priority: EXCEPTION_PRIORITY,
    action,
    condition: { ...condition, urlFilter },
  }));
}

function rewrite(
  id: number,
  value: string,
  types: string[],
  excludedResponseHeaders: HeaderInfo[],
): Rule {
  return {
    id,
    priority: REWRITE_PRIORITY,
    action: {
      type: 'modifyHeaders',
      responseHeaders: [{ header: 'content-type', operation: 'set', value }],
    },
    condition: {
      resourceTypes: ['main_frame'],
      responseHeaders: [{ header: 'content-type', values: types }],
      excludedResponseHeaders,
    },
  };
}
