import { ENCODINGS } from '../decode/encoding';
import type { Choices } from '../decode/format';
import { FORMATS } from '../decode/formats';
import type { OutputOptions } from '../document/output-options';
import { oneOf, wholeNumber, type parseArguments } from './arguments';
import { ArgumentError } from './errors';

const FORMAT_IDS = ['json', ...FORMATS.map(({ id }) => id).sort()];
const LAYOUT_FLAGS = ['indent', 'tab', 'minify', 'lines', 'string'] as const;

/** The options that `format` and `query` share. */
export const OPTIONS_USAGE = `Layout (one of):
  --indent N           N spaces a level, from 0 to 10 (default: 2)
  --tab                a tab a level
  --minify             no white space
  --lines              JSON Lines: an array gives one item a line
  --string             minified, and escaped as one JSON string

Output:
  --sort-keys          keys from A to Z
  --sort-keys-desc     keys from Z to A
  --crlf               end lines with CRLF
  --no-final-newline   no line break at the end
  --escape-slashes     write / as \\/
  --escape-html        escape < > & and '
  --escape-non-ascii   escape everything beyond ASCII

Input (detected unless given):
  --from FORMAT        ${FORMAT_IDS.join(', ').replace(/(.{40,54},) /g, `$1\n${' '.repeat(23)}`)}
  --encoding NAME      such as utf-16le, windows-1252 or shift_jis
  --type-cells         in CSV and TSV, read plain numbers and booleans as such`;

const FLAG = { type: 'boolean' } as const;
export const FORMAT_OPTIONS = {
  indent: { type: 'string' },
  tab: FLAG,
  minify: FLAG,
  lines: FLAG,
  string: FLAG,
  'sort-keys': FLAG,
  'sort-keys-desc': FLAG,
  crlf: FLAG,
  'no-final-newline': FLAG,
  'escape-slashes': FLAG,
  'escape-html': FLAG,
  'escape-non-ascii': FLAG,
  from: { type: 'string' },
  encoding: { type: 'string' },
  'type-cells': FLAG,
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArguments<{ options: typeof FORMAT_OPTIONS }>>['values'];

export function choicesOf(flags: Flags): Choices {
  return {
    format: flags.from === undefined ? undefined : oneOf('from', flags.from, FORMAT_IDS),
    encoding: flags.encoding === undefined ? undefined : encodingNamed(flags.encoding),
    typeCells: flags['type-cells'],
  };
}

export function outputOptionsOf(flags: Flags): OutputOptions {
  for (const group of [LAYOUT_FLAGS, ['sort-keys', 'sort-keys-desc'] as const]) {
    const [one, other] = group.filter((flag) => flags[flag] !== undefined);
    if (other) throw new ArgumentError(`--${one} and --${other} cannot be used together.`);
  }
  return {
    layout:
      (flags.minify && 'minified') ||
      (flags.lines && 'lines') ||
      (flags.string && 'string') ||
      'pretty',
    indent: flags.tab ? 'tab' : wholeNumber('indent', flags.indent ?? '2', 10),
    keyOrder:
      (flags['sort-keys'] && 'ascending') || (flags['sort-keys-desc'] && 'descending') || 'source',
    finalNewline: !flags['no-final-newline'],
    lineEnding: flags.crlf ? 'crlf' : 'lf',
    escapeSlashes: Boolean(flags['escape-slashes']),
    escapeHtml: Boolean(flags['escape-html']),
    escapeNonAscii: Boolean(flags['escape-non-ascii']),
  };
}

/** Any WHATWG label will do, such as `latin1`. TextDecoder does not know UTF-32. */
function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return oneOf('encoding', label, ENCODINGS);
  }
}
