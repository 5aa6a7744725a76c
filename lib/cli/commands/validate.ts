import { isAnnounced } from '../../decode/format';
import { FORMATS } from '../../decode/formats';
import { DRAFTS } from '../../tools/schema/drafts';
import { MAX_HELD_BYTES } from '../../tools/value/limit';
import { oneOf, parseArguments } from '../arguments';
import { ArgumentError, InputError } from '../errors';
import { inputOf } from '../input';
import type { SchemaCheck } from '../schema-check';
import { readStrict } from '../strict-input';
import { print, printable } from '../terminal';
import { DIAGNOSIS_LIMIT, formatSize } from '../wording';

const USAGE = `Usage: json-loupe validate FILE... [OPTIONS]

Checks that each FILE is strict JSON (RFC 8259), and prints each problem as
file:line:column: message. A FILE of - is standard input.

  --lines          expect JSON Lines, as for files named .jsonl or .ndjson
  --schema FILE    also check each document, or each record, against a JSON Schema
  --draft NAME     the schema's draft: ${DRAFTS.join(', ')} (default: from $schema)
  --ref URL=FILE   a local copy of a schema that a $ref names; nothing is fetched
  --no-formats     do not enforce the schema's format keywords`;

const OPTIONS = {
  lines: { type: 'boolean' },
  schema: { type: 'string' },
  draft: { type: 'string' },
  ref: { type: 'string', multiple: true },
  'no-formats': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    USAGE,
  );
  if (values.help) return print(USAGE);
  if (positionals.length === 0) throw new ArgumentError(`Give one or more files.\n\n${USAGE}`);
  if ([...positionals, values.schema].filter((path) => path === '-').length > 1) {
    throw new ArgumentError('Standard input can be read only once.');
  }
  const draft = values.draft === undefined ? undefined : oneOf('draft', values.draft, DRAFTS);
  const references = new Map(values.ref?.map(referenceOf));
  const formats = !values['no-formats'];
  let schema: SchemaCheck | undefined;
  if (values.schema !== undefined) {
    const { loadSchema } = await import('../schema-check');
    schema = await loadSchema(values.schema, references, { draft, formats });
  } else if (draft || references.size > 0) {
    throw new ArgumentError('--draft and --ref need --schema.');
  } else if (!formats) {
    throw new ArgumentError('--no-formats needs --schema.');
  }

  for (const path of positionals) {
    try {
      await validate(path, values.lines ?? isNamedAsLines(path), schema);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      process.exitCode = 1;
      print(error.report.map(printable).join('\n'));
    }
  }
}

async function validate(path: string, lines: boolean, schema?: SchemaCheck): Promise<void> {
  const input = inputOf(path);
  const text = await readStrict(input, lines, schema ? MAX_HELD_BYTES : DIAGNOSIS_LIMIT);
  if (!schema) return;
  if (text) return schema(input.name, text);
  throw new InputError(
    `${input.name}: A schema can check up to ${formatSize(MAX_HELD_BYTES)}, and this is larger.`,
  );
}

function isNamedAsLines(fileName: string): boolean {
  return FORMATS.some((format) => format.id === 'json-lines' && isAnnounced(format, { fileName }));
}

function referenceOf(text: string): [address: string, file: string] {
  const [, address = '', file = ''] = /^(https?:.+)=(.+)$/.exec(text) ?? [];
  if (URL.canParse(address)) return [new URL(address).href.replace(/#$/, ''), file];
  throw new ArgumentError(`--ref takes URL=FILE, not "${printable(text)}".`);
}
