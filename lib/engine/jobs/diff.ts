import type { Hints } from '../../decode/format';
import { Indexer } from '../../document/indexer';
import type { Problem } from '../../document/problem';
import { compare, type Branch, type CompareOptions } from '../../tools/diff/compare';
import { writePatch } from '../../tools/diff/patch';
import { rowsOf } from '../../tools/diff/value-rows';
import { gather } from '../../tools/export/gather';
import { MAX_HELD_BYTES } from '../../tools/value/limit';
import { parseValue, type Parsed } from '../../tools/value/parse';
import { run as decode } from './decode';
import type { Failure } from './decode-result';
import { rowAnswers, showRows, type Tally } from './diff-answers';

export type Side = 'left' | 'right';

/** Bytes in any format that the pipeline reads. */
export interface DiffInput {
  body: Blob;
  hints?: Hints;
}

export interface InputFacts {
  format: string;
  duplicates: number;
  badRecords: number;
}

/** Why an input cannot be compared. `size` is that of its JSON, if that is past the limit. */
export interface Unreadable {
  side: Side;
  format: string;
  size?: number;
  failure?: Failure;
  problem?: Problem;
}

export interface Compared extends Tally, Record<Side, InputFacts> {
  ignored: number;
  foundKey: boolean;
}

let root: Branch;

export async function run(
  { left, right, ...options }: Record<Side, DiffInput> & CompareOptions,
  report: (progress: number) => void,
): Promise<Compared | { unreadable: Unreadable }> {
  const [first, second] = [await toJson(left, 'left'), await toJson(right, 'right')];
  if ('side' in first) return { unreadable: first };
  if ('side' in second) return { unreadable: second };
  const before = parseValue(await first.json.text(), (done) => report(done / 4));
  const after = parseValue(await second.json.text(), (done) => report((1 + done) / 4));
  const comparison = compare(before.value, after.value, options, (done) => report((1 + done) / 2));
  root = comparison.root;
  return {
    ...showRows(rowsOf(root)),
    ignored: comparison.ignored,
    foundKey: comparison.foundKey,
    left: factsOf(first, before),
    right: factsOf(second, after),
  };
}

export const answers = { ...rowAnswers, patch: (_: null): Blob => gather(writePatch(root)) };

type Read = Omit<InputFacts, 'duplicates'> & { json: Blob };

function factsOf({ format, badRecords }: Read, { duplicates }: Parsed): InputFacts {
  return { format, badRecords, duplicates };
}

async function toJson({ body, hints = {} }: DiffInput, side: Side): Promise<Read | Unreadable> {
  const decoded = await decode({ body, given: hints }, () => {});
  const { format, failure, text = body, converted: json = text } = decoded;
  if (!decoded.read) {
    const mayBeJson = format === 'unknown' && !failure;
    return { side, format, failure, problem: mayBeJson ? await problemIn(text) : undefined };
  }
  if (json.size > MAX_HELD_BYTES) return { side, format, size: json.size };
  return { json, format, badRecords: decoded.badRecords?.length ?? 0 };
}

async function problemIn(text: Blob): Promise<Problem | undefined> {
  const module = await WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  const indexer = new Indexer(module, { lines: true });
  indexer.write(await text.bytes());
  indexer.finish();
  return indexer.problem;
}
