import { joined, startsContainer } from '../decode/encoding';
import { isAnnounced, MAX_DECODED_INPUT, type Choices } from '../decode/format';
import { FORMATS } from '../decode/formats';
import { recordsIn } from '../decode/pipeline';
import { isBlank, LINE_FEED, OPEN_BRACKET } from '../document/bytes';
import { formatRange } from '../document/format-range';
import { Formatter } from '../document/formatter';
import { SORT_LIMIT } from '../document/key-order';
import type { OutputOptions } from '../document/output-options';
import { sourceOf } from '../document/source';
import { convert } from './convert';
import { InputError } from './errors';
import { indexerModule } from './indexer-module';
import { check, newChecker, readWhole, startsWithMark, type Input } from './input';
import { warn, write } from './terminal';
import { formatSize, reportProblem, t } from './wording';

/** Input that ends within this many bytes is judged whole, before any output. */
export const HEAD_SIZE = 1_000_000;
/** In milliseconds. A pipe that rests this long after whole records is a live log. */
const PAUSE = 200;

type Emit = (bytes: Uint8Array) => void;

/** Writes an input as JSON. Strict JSON streams; all else is converted in memory. */
export async function formatInput(
  input: Input,
  choices: Choices,
  options: OutputOptions,
  emit: Emit = write,
): Promise<void> {
  if (options.keyOrder !== 'source' || !mayBeStrict(input, choices))
    return formatWhole(input, choices, options, emit);
  if (input.size === undefined) return formatPipe(input, choices, options, emit);
  if (input.size <= HEAD_SIZE) return formatWhole(input, choices, options, emit);
  const { problem, index } = await check(input.chunks(), true);
  if (!problem) return formatStream(input, options, index.records, emit);
  const isCutOff = problem.code === 'unexpected-end' || problem.code === 'unterminated-string';
  if (input.size <= MAX_DECODED_INPUT && !(isCutOff && index.records === 1))
    return formatWhole(input, choices, options, emit);
  throw new InputError(reportProblem(input.name, problem));
}

export function mayBeStrict({ name }: Input, { format, encoding = 'utf-8' }: Choices): boolean {
  // A column of numbers in a .csv is JSON Lines too.
  const named = format ?? FORMATS.find((it) => isAnnounced(it, { fileName: name }))?.id ?? 'json';
  return encoding === 'utf-8' && (named === 'json' || (named === 'json-lines' && !format));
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
  const { json, remarks, isDamaged } = await convert(input.name, bytes, choices);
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
  if (hasEnded || checker.problem) return formatWhole(again, choices, options, emit);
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

/** `records` is how many values there are, as far as is known. */
async function formatStream(
  input: Input,
  options: OutputOptions,
  records: number,
  emit: Emit,
): Promise<void> {
  const checker = newChecker(true);
  const formatter = new Formatter(options, emit, { records });
  let offset = 0;
  let splits = false;
  for await (const chunk of input.chunks()) {
    const start = offset === 0 && startsWithMark(chunk) ? 3 : 0;
    if (offset === 0 && options.layout === 'lines' && records === 1) {
      splits = chunk.subarray(start).find((byte) => !isBlank(byte)) === OPEN_BRACKET;
    }
    checker.write(chunk);
    if (splits && checker.index.records > 1) {
      throw new InputError(
        `${input.name}: More values follow the array that was split into lines. Use --minify.`,
      );
    }
    const end = checker.problem ? Math.max(checker.problem.offset - offset, start) : chunk.length;
    formatter.write(chunk, start, end);
    formatter.flush();
    offset += chunk.length;
    if (checker.problem) break;
  }
  checker.finish();
  if (!checker.problem) return formatter.finish();
  throw new InputError([
    ...reportProblem(input.name, checker.problem),
    `${input.name}: The output is incomplete. If this is not meant as JSON in UTF-8, use --from or --encoding.`,
  ]);
}
