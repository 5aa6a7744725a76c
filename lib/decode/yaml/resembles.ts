import { decodeUtf8 } from '../../document/bytes';
import { opensLogEntry, withLineFeeds } from '../dialects/text-around';

const HEAD_LENGTH = 4096;
const KEY = String.raw`(?:[\w$./@\u00c0-\uffff][\w$./@\u00c0-\uffff-]*|"[^"]*"|'[^']*')`;
/** What may stand in the first column of a document that is a mapping or a sequence. */
const TOP_LINE = new RegExp(
  String.raw`^(?:${KEY}:(?: |$)|-(?: |$)|---|\.\.\.|%(?:YAML|TAG) |[\]}])`,
);
const ENTRY = new RegExp(String.raw`^ *(?:- +)*(${KEY}):(?: +(.*))?$`);
/** A number, a constant, or the start of a quoted, block, flow, tagged or anchored value. */
const DATA = /^(?:[-+]?[\d.]+(?:$| #)|(?:true|false|null|~)$|["'[{&*!]|[|>][-+\d]*$)/;

const OPENING_FENCE = /^(\s*)`(?=``(?:ya?ml)?\r?\n)/;
const CLOSING_FENCE = /(?<=\n)`(?=``\s*$)/;

/** A Markdown fence around the whole text is made a comment, so that every place stays the same. */
export function yamlTextOf(bytes: Uint8Array): string {
  const text = withLineFeeds(decodeUtf8(bytes));
  if (!OPENING_FENCE.test(text)) return text;
  return text.replace(OPENING_FENCE, '$1#').replace(CLOSING_FENCE, '#');
}

/**
 * Nearly any text is YAML: a note, a mail's headers, a shopping list. So a text is taken for YAML
 * only if at least two entries look like data, and no more of them look like prose.
 */
export function resemblesYaml(bytes: Uint8Array): boolean {
  const lines = yamlTextOf(bytes.subarray(0, HEAD_LENGTH)).split(/\r?\n/);
  if (bytes.length > HEAD_LENGTH) lines.pop();
  const filled = lines.filter((line) => !/^\s*(?:#|$)/.test(line)).map((line) => line.trimEnd());
  // A fragment is often copied with the indentation that it had.
  const margin = filled[0]?.search(/\S/) ?? 0;
  const body = filled.map((line) => line.slice(Math.min(margin, line.search(/\S/))));
  if (!body.every((line) => /^\s/.test(line) || TOP_LINE.test(line))) return false;

  if (body.every(opensLogEntry)) return false;

  const isDeclared = /^(?:---|%YAML)/.test(body[0] ?? '');
  let data = isDeclared ? 1 : 0;
  let prose = 0;
  const topKeys = new Set<string>();
  for (const [at, line] of body.entries()) {
    if (line.startsWith('---')) topKeys.clear();
    const [, key, value = ''] = ENTRY.exec(line) ?? [];
    if (key === undefined) {
      if (isDeclared && line.startsWith('- ')) data++;
      continue;
    }
    // Members copied out of a JSON object: YAML would read `1,` as a string.
    if (line.startsWith(key) && value.endsWith(',') && !/^\s/.test(body[at + 1] ?? ''))
      return false;
    // `INFO: …` on line after line is a log.
    if (line.startsWith(key) && topKeys.size === topKeys.add(key).size) return false;
    const weight = weightAsData(key, value, body[at + 1] ?? '');
    data += weight;
    if (weight === 0) prose++;
  }
  return data >= 2 && data >= prose;
}

function weightAsData(key: string, value: string, nextLine: string): number {
  const isName = !/^\p{Lu}/u.test(key) && /[a-z]/i.test(key);
  if (value === '') {
    const opensMapping = /^[ -]/.test(nextLine) && ENTRY.test(nextLine);
    if (opensMapping) return isName ? 2 : 1;
    return isName && /^ *- /.test(nextLine) ? 2 : 0;
  }
  if (DATA.test(value) && (isName || !value.startsWith('"'))) return 1;
  const isShort = value.replace(/ #.*/, '').split(' ').length <= 2 && !/[.!?]$/.test(value);
  return isName && isShort ? 1 : 0;
}
