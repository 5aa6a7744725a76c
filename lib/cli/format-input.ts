import { joined, startsContainer } from '../decode/encoding';
import { MAX_DECODED_INPUT, type Choices } from '../decode/format';
import { namedFormat } from '../decode/formats';
import { recordsIn } from '../decode/pipeline';
import { LINE_FEED } from '../document/bytes';
import { formatRange } from '../document/format-range';
import { SORT_LIMIT } from '../document/key-order';
import type { OutputOptions } from '../document/output-options';
import { sourceOf } from '../document/source';
import { convert } from './convert';
import { InputError } from './errors';
import { formatStream, type Emit } from './format-stream';
import { indexerModule } from './indexer-module';
import { check, newChecker, readWhole, type Input } from './input';
import { openLarge } from './large-input';
import { warn, write } from './terminal';
import { formatSize, reportProblem, t } from './wording';

/** Input that ends within this many bytes is judged whole, before any output. */
export const HEAD_SIZE = 1_000_000;
/** In milliseconds. A pipe that rests this long after whole records is a live log. */
const PAUSE = 200;

/** Writes an input as JSON. Strict JSON streams, and so do the formats that convert as streams. */
export async function formatInput(
  input: Input,
  choices: Choices,
  options: OutputOptions,
  emit: Emit = write,
): Promise<void> {
  if (options.keyOrder !== 'source') return formatWhole(input, choices, options, emit);
  if (!mayBeStrict(input, choices)) return formatOther(input, choices, options, emit);
  if (input.size === undefined) return formatPipe(input, choices, options, emit);
  if (input.size <= HEAD_SIZE) return formatOther(input, choices, options, emit);
  const { problem, index } = await check(input.chunks(), true);
  if (!problem) return formatStream(input, options, index.records, emit);
  const refusal = new InputError(reportProblem(input.name, problem));
  const isCutOff = problem.code === 'unexpected-end' || problem.code === 'unterminated-string';
  if (isCutOff && index.records === 1) throw refusal;
  return formatOther(input, choices, options, emit, refusal);
}

export function mayBeStrict({ name }: Input, { format, encoding = 'utf-8' }: Choices): boolean {
  // A column of numbers in a .csv is JSON Lines too.
  const named = format ?? namedFormat({ fileName: name })?.id ?? 'json';
  return encoding === 'utf-8' && (named === 'json' || (named === 'json-lines' && !format));
}

/** Input that is not strict JSON as it stands. `refusal` is for one too large to be read whole. */
async function formatOther(
  input: Input,
  choices: Choices,
  options: OutputOptions,
  emit: Emit,
  refusal?: InputError,
): Promise<void> {
  const opened = await openLarge(input, choices, mayBeStrict(input, choices));
  if (opened.records !== undefined) return formatStream(opened, options, opened.records, emit);
  if (refusal && (opened.size ?? 0) > MAX_DECODED_INPUT) throw refusal;
  return formatWhole(opened, choices, options, emit);
}

async function formatWhole(
  input: Input,
  choices: Choices,
  options: OutputOptions,
  emit: Emit,
): Promise<void> {
  const sorts = options.keyOrder !== 'source';
  const refusal = sorts
    ? `Keys can be sorted in up to ${formatSize(SORT_LIMIT)} of JSON, and this is larger.`
    : t('finding.input-too-large', { size: formatSize(MAX_DECODED_INPUT) });
  const bytes = await readWhole(input, sorts ? SORT_LIMIT : MAX_DECODED_INPUT);
  if (!bytes) throw new InputError(`${input.name}: ${refusal}`);
  const { json, remarks, isDamaged } = await convert(input, bytes, choices);
  if (sorts && json.length > SORT_LIMIT) throw new InputError(`${input.name}: ${refusal}`);
  remarks.forEach(warn);
  if (isDamaged) process.exitCode = 1;
  const records = options.layout === 'lines' ? recordsIn(json, indexerModule()) : 1;
  const work = formatRange(sourceOf(json), { start: 0, end: json.length, records }, options, emit);
  while (!work.next().done);
}

/** A pipe is read once, so its start has to decide between streaming and converting. */
async function formatPipe(
  input: Input,
  choices: Choices,
  options: OutputOptions,
  emit: Emit,
): Promise<void> {
  const chunks = input.chunks();
  const checker = newChecker(true);
  const head: Uint8Array[] = [];
  // Only a second record tells JSON Lines from a lone array, which that layout splits.
  const isLive = (): boolean =>
    head.at(-1)?.at(-1) === LINE_FEED &&
    startsContainer(head[0]!) &&
    recordsIn(joined(head), indexerModule()) > (options.layout === 'lines' ? 1 : 0);

  let next = chunks.next();
  let hasEnded = false;
  for (let size = 0; size <= HEAD_SIZE && !checker.problem; next = chunks.next()) {
    if ((await pauses(next)) && isLive()) break;
    const { done, value } = await next;
    if ((hasEnded = Boolean(done))) break;
    head.push(value);
    checker.write(value);
    size += value.length;
  }

  async function* replay(): AsyncGenerator<Uint8Array> {
    yield joined(head.splice(0));
    const { done, value } = await next;
    if (!done) yield value;
    yield* chunks;
  }
  const again = { ...input, chunks: replay };
  if (hasEnded || checker.problem) return formatOther(again, choices, options, emit);
  return formatStream(again, options, checker.index.records, emit);
}

export function pauses(reading: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PAUSE, true);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    reading.then(settle, settle);
  });
}
