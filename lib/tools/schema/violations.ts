import type { OutputUnit } from '@cfworker/json-schema';
import type { Path } from '../../document/path';

/** One way in which the document breaks the schema. */
export interface Violation {
  /** It has the message `schema.error.<code>`, which takes `values` as `a` and `b`. */
  code: string;
  values: string[];
  /** The fault is in the member's key, not its value. */
  inKey: boolean;
  /** The way through the schema to the keyword. */
  rule: string;
  path: Path;
  /** Of the value, in bytes. */
  offset: number;
}

/** These only say that something within them failed, and that follows them in the list. */
const WRAPPERS = new Set(
  `$ref $recursiveRef allOf if properties patternProperties additionalProperties propertyNames
  unevaluatedProperties dependentSchemas prefixItems items additionalItems unevaluatedItems`.split(
    /\s+/,
  ),
);
const MAX_VALUE_LENGTH = 200;
const LAST_NUMBER = /(\S+?)\)?\.$/;
const DEPENDENCY = /has "(.*)" but does not have "(.*)"\.$/s;

/** The validator gives its facts only inside English sentences. */
const FACTS: Record<string, RegExp> = {
  type: /"(\w+)" is invalid\. Expected (.*)\.$/,
  const: /match (.*)\.$/s,
  enum: /any of \[(.*)\]\.$/s,
  required: /property "(.*)"\.$/s,
  dependentRequired: DEPENDENCY,
  dependencies: DEPENDENCY,
  format: /"(.*)"/,
  oneOf: /\((\d+) matches/,
  uniqueItems: /(\d+) and (\d+)/,
  minProperties: /(\d+)/,
  maxProperties: /(\d+)/,
  minContains: /(?:least |minContains \()(\d+)/,
  maxContains: /(\d+)/,
};

export function violationsOf(units: OutputUnit[]): Violation[] {
  const violations: Violation[] = [];
  for (const [index, unit] of units.entries()) {
    const { keyword, keywordLocation, instanceLocation, error } = unit;
    if (isWrapper(unit)) continue;
    // The error of a `false` schema has no place in the schema, but its wrapper has.
    const wrapper = units[index - 1];
    const rule = decodeURIComponent(
      keyword === 'false' ? (wrapper?.keywordLocation ?? '#') : keywordLocation,
    );
    // An item that `contains` passes over is not at fault.
    const passedOver = keyword === 'minContains' && rule.replace(/minContains$/, 'contains/');
    while (passedOver && violations.at(-1)?.rule.startsWith(passedOver)) violations.pop();
    const facts = (FACTS[keyword] ?? LAST_NUMBER).exec(error)?.slice(1) ?? [];
    violations.push({
      code: codeOf(unit),
      values: facts.map(shorten),
      inKey: /(?<!\/properties)\/propertyNames(?:\/|$)/.test(rule),
      rule: rule.replace(/dependantRequired$/, 'dependentRequired'),
      path: instanceLocation.split('/').slice(1).map(stepOf),
      offset: 0,
    });
  }
  return violations;
}

function isWrapper({ keyword, error }: OutputUnit): boolean {
  return WRAPPERS.has(keyword) || (keyword === 'dependencies' && !DEPENDENCY.test(error));
}

/** In draft 4, a flag makes `minimum` and `maximum` exclusive. */
function codeOf({ keyword, error }: OutputUnit): string {
  if (keyword === 'minimum' && error.includes('or equal')) return 'exclusiveMinimum';
  if (keyword === 'maximum' && error.includes('or equal')) return 'exclusiveMaximum';
  return keyword === 'dependencies' ? 'dependentRequired' : keyword;
}

function stepOf(segment: string): string {
  return decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~');
}

function shorten(text: string): string {
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
