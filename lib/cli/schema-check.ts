import { locate } from '../decode/diagnose/locate';
import { decodeUtf8 } from '../document/bytes';
import { toPointer } from '../document/path';
import type { MessageId } from '../i18n/translator';
import { DRAFTS } from '../tools/schema/drafts';
import { SchemaError } from '../tools/schema/defect';
import type { Violation } from '../tools/schema/evaluation';
import { MAX_SCHEMA_BYTES, MAX_VIOLATIONS } from '../tools/schema/limits';
import { offsetsOf } from '../tools/schema/offsets';
import type { Copy } from '../tools/schema/resources';
import { Validation, type ValidationOptions, type Verdict } from '../tools/schema/validate';
import { parseValue } from '../tools/value/parse';
import type { Value } from '../tools/value/value';
import { InputError } from './errors';
import { inputOf } from './input';
import { readStrict } from './strict-input';
import { warn } from './terminal';
import { formatCount, formatSize, placed, t } from './wording';

/** Throws an InputError with a line for each violation. The text must be valid. */
export type SchemaCheck = (name: string, text: Uint8Array) => void;

/** `references` has the files that stand in for remote schemas, by address. Nothing is fetched. */
export async function loadSchema(
  path: string,
  references: Map<string, string>,
  options: ValidationOptions,
): Promise<SchemaCheck> {
  const schema = await readSchema(path);
  const copies: Record<string, Copy> = {};
  for (const [address, file] of references) copies[address] = { text: await readSchema(file) };

  const validation = blaming(path, () => new Validation(schema, { ...options, copies }));
  const [address] = validation.missing;
  if (address) {
    throw new InputError(
      `${path}: ${t('schema.remote', { address })} Give a local copy with --ref ${address}=FILE.`,
    );
  }
  const { unchecked, ignored } = validation.caveats;
  const names = unchecked.join(', ');
  if (names) warn(`${path}: warning: ${t('schema.unchecked', { names })}`);
  for (const { cause, ...facts } of ignored) {
    warn(`${path}: warning: ${t(`schema.ignored.${cause}`, facts)}`);
  }
  return (name, text) => blaming(name, () => judge(validation, name, text));
}

async function readSchema(path: string): Promise<string> {
  const text = await readStrict(inputOf(path), false, MAX_SCHEMA_BYTES);
  if (text) return decodeUtf8(text);
  throw new InputError(
    `${path}: ${t('schema.fault.large', { limit: formatSize(MAX_SCHEMA_BYTES) })}`,
  );
}

/** Reports a fault of the validator under an input's name. */
function blaming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: ${describeFault(error as Error)}`);
  }
}

function describeFault(error: Error): string {
  if (error instanceof RangeError) return t('schema.fault.deep');
  if (!(error instanceof SchemaError)) return t('schema.fault.other', { detail: error.message });
  const { fault } = error;
  if (fault.code === 'draft')
    return `$schema names no supported draft. Choose one with --draft: ${DRAFTS.join(', ')}.`;
  return t(`schema.fault.${fault.code}`, { ...fault, limit: formatSize(MAX_SCHEMA_BYTES) });
}

/** Each record of JSON Lines is a document of its own. */
function judge(validation: Validation, name: string, text: Uint8Array): void {
  const { value, records, duplicates } = parseValue(decodeUtf8(text));
  const values = records > 1 ? (value as Value[]) : [value];
  const starts =
    records > 1
      ? offsetsOf(
          text,
          values.map((_, record) => [record]),
          records,
        )
      : [0];
  const violations: Violation[] = [];
  let verdict: Verdict | undefined;
  let isPartial = false;
  for (const [record, start] of starts.entries()) {
    const parsed = { value: values[record]!, records: 1, duplicates };
    verdict = validation.judge(parsed, text.subarray(start, starts[record + 1]));
    for (const found of verdict.violations)
      violations.push({ ...found, offset: start + found.offset });
    isPartial = verdict.isPartial || violations.length > MAX_VIOLATIONS;
    if (isPartial) break;
  }
  if (verdict?.duplicates)
    warn(`${name}: warning: Of duplicate keys, only the last value was checked.`);
  if (violations.length === 0) return;

  const places = locate(
    text,
    violations.map(({ code, offset }) => ({ code, severity: 'error', start: offset, end: offset })),
  );
  const report = violations.map((violation, at) => placed(name, places[at]!, describe(violation)));
  if (isPartial)
    report.push(`${name}: There are more errors than these ${formatCount(report.length)}.`);
  throw new InputError(report);
}

function describe({ code, values: [a = '', b = ''], inKey, path }: Violation): string {
  const sentence = t(`schema.error.${code}` as MessageId, { a, b });
  return `${toPointer(path) || t('schema.root')}: ${inKey ? t('schema.inKey', { sentence }) : sentence}`;
}
