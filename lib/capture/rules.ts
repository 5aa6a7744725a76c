import type { Settings } from '../settings/format';
import { urlFiltersOf } from '../settings/sites';
import {
  BINARY_TYPES,
  BYTES_CHARSET,
  BYTES_TYPE,
  JSON_TYPES,
  STREAMED_TYPE,
} from './content-types';
import { divergingFrom, otherTypeConditions, withAnyParameters } from './header-patterns';

type Rule = chrome.declarativeNetRequest.Rule;
type Unnumbered = Omit<Rule, 'id'>;
type HeaderInfo = chrome.declarativeNetRequest.HeaderInfo;

const REWRITE_PRIORITY = 1;
const EXEMPT_PRIORITY = 2;
const EXCEPTION_PRIORITY = 3;
/** No setting overrules a rule that keeps a site working. */
const HANDS_OFF_PRIORITY = 4;

/** The rules for the user's sites have lower ids, and those for sites' service workers these. */
export const FIRST_WORKER_RULE_ID = 1_000_000;

const UTF8_LABELS = ['utf-8', 'utf8', '"utf-8"'];
/** Chrome downloads a response with any other disposition, known or not. */
const DOWNLOADED: HeaderInfo = {
  header: 'content-disposition',
  excludedValues: [...withAnyParameters('inline'), 'filename=*', 'filename\\*=*'],
};

const AS_TEXT = `${STREAMED_TYPE}; charset=utf-8`;
const AS_BYTES = `${BYTES_TYPE}; charset=${BYTES_CHARSET}`;

/** The static rules: those that retype a page, and those that keep them from doing harm. */
export function headerRules(): Rule[] {
  const hazards = [DOWNLOADED, ...otherTypeConditions()];
  return numbered([...rewriteRules(), ...hazards.map(leaveAlone)]);
}

/** Chrome streams a page that is UTF-8, and hands over byte for byte one that it would download. */
function rewriteRules(): Unnumbered[] {
  const binary = BINARY_TYPES.flatMap(withAnyParameters);
  const declaredUtf8 = UTF8_LABELS.flatMap((label) => withCharset(JSON_TYPES, label));
  // JSON that Chrome can show in its charset is left to it, or `view-source:` would be garbled.
  const unshown = [
    ...withCharset(JSON_TYPES.filter(isDownloadedByChrome), ''),
    ...withCharset(JSON_TYPES, 'utf-32'),
  ];
  return [
    rewrite(AS_TEXT, JSON_TYPES.flatMap(withAnyParameters), [...binary, '*charset=*']),
    rewrite(AS_TEXT, declaredUtf8, [...binary, ...divergingFrom('*charset=', UTF8_LABELS)]),
    rewrite(AS_BYTES, [...binary, ...unshown], declaredUtf8),
  ];
}

function isDownloadedByChrome(type: string): boolean {
  return !/^(application|text)\/(\*\+)?json$|^text\/x-json$/.test(type);
}

/** In a header pattern, `?` stands for one character or none. */
function withCharset(types: string[], label: string): string[] {
  return types.map((type) => `${type}?;*charset=${label}*`);
}

/**
 * The dynamic rules: they outrank the static ones wherever formatting is off, and are outranked in
 * turn where a site is excepted from a wildcard. Chrome allows 30,000, of which 5,000 may modify
 * headers; the limits on the two lists come to 8,000 and 1,200.
 */
export function exemptionRules(settings: Settings): Rule[] {
  const filters = settings.enabled ? settings.disabledSites.flatMap(urlFiltersOf) : ['*'];
  const exceptions = settings.enabled ? settings.enabledSites.flatMap(urlFiltersOf) : [];
  const exempt = (urlFilter: string): Unnumbered => allow(EXEMPT_PRIORITY, { urlFilter });
  return numbered([...filters.map(exempt), ...exceptions.flatMap(rewriteAnyway)]);
}

/** Leaves alone the pages whose addresses start with a service worker's scope. */
export function workerRule(id: number, scope: string): Rule {
  return { id, ...allow(HANDS_OFF_PRIORITY, { urlFilter: `|${scope}` }) };
}

export function scopeOfRule({ condition }: Rule): string {
  return condition.urlFilter!.slice(1);
}

function numbered(rules: Unnumbered[]): Rule[] {
  return rules.map((rule, index) => ({ ...rule, id: index + 1 }));
}

function leaveAlone(header: HeaderInfo): Unnumbered {
  return allow(HANDS_OFF_PRIORITY, { responseHeaders: [header] });
}

function allow(priority: number, condition: Rule['condition']): Unnumbered {
  return {
    priority,
    action: { type: 'allow' },
    condition: { ...condition, resourceTypes: ['main_frame'] },
  };
}

function rewriteAnyway(urlFilter: string): Unnumbered[] {
  return rewriteRules().map(({ action, condition }) => ({
    priority: EXCEPTION_PRIORITY,
    action,
    condition: { ...condition, urlFilter },
  }));
}

/** Chrome obeys the last type. Appending ours keeps the real one for a service worker that sees it. */
function rewrite(value: string, values: string[], excludedValues: string[]): Unnumbered {
  return {
    priority: REWRITE_PRIORITY,
    action: {
      type: 'modifyHeaders',
      responseHeaders: [{ header: 'content-type', operation: 'append', value }],
    },
    condition: {
      resourceTypes: ['main_frame'],
      responseHeaders: [{ header: 'content-type', values, excludedValues }],
    },
  };
}
