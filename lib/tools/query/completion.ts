import type { Path } from '../../document/path';

export const LANGUAGE_NAMES = { jsonpath: 'JSONPath', jmespath: 'JMESPath', jq: 'jq' };
export type LanguageId = keyof typeof LANGUAGE_NAMES;

/** A key that is being typed. */
export interface Stem {
  start: number;
  text: string;
  /** The object that it is in, where the query so far is a plain path. A wildcard reads as 0. */
  path?: Path;
}

const STRINGS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g;
const STEP =
  /[\s.|]+|([\p{L}_][\p{L}\p{N}_]*)|\[?("(?:[^"\\]|\\["\\])*"|'[^'\\]*')\]?|\[(\d+)\]|\[[^[\]]*\]/guy;
const PLAIN_NAME = /^[A-Za-z_]\w*$/;

/** Undefined where no key can stand at the end of `before`. */
export function stemOf(language: LanguageId, before: string): Stem | undefined {
  if (/["'`]/.test(before.replace(STRINGS, ''))) return undefined;
  const [, text = ''] = /(?<![\p{L}\p{N}_])([\p{L}\p{N}_]*)$/u.exec(before) ?? [];
  const start = before.length - text.length;
  const lead = before.slice(0, start);
  const standsAlone = language === 'jmespath' && text !== '' && !/^\d/.test(text);
  if (!standsAlone && (!lead.endsWith('.') || /(?<!\w)\d+\.$/.test(lead))) return undefined;
  return { start, text, path: readSteps(lead.replace(/^\s*[$@]/, '')) };
}

function readSteps(text: string): Path | undefined {
  const steps = [...text.matchAll(STEP)];
  if (text.includes('..') || steps.map(([step]) => step).join('') !== text) return undefined;
  return steps.flatMap<string | number>(([step, name, quoted, index]) => {
    if (name) return [name];
    if (quoted) return [quoted.slice(1, -1).replace(/\\(.)/g, '$1')];
    return step.startsWith('[') ? [Number(index ?? 0)] : [];
  });
}

/** The query up to the stem, followed by `key` as the language spells it. */
export function withKey(language: LanguageId, lead: string, key: string): string {
  if (PLAIN_NAME.test(key)) return lead + key;
  const quoted = JSON.stringify(key);
  if (language !== 'jsonpath') return lead + quoted;
  return `${lead.endsWith('..') ? lead : lead.slice(0, -1)}[${quoted}]`;
}
