import { HEAD_LENGTH, peek, type Chunks } from '../decode/chunks';
import { findingOf } from '../decode/finding';
import { MAX_DECODED_INPUT, type Choices } from '../decode/format';
import { gunzip, isGzip, MAX_EXPANDED } from '../decode/gzip';
import {
  planStream,
  StreamConversion,
  STREAMED_FROM,
  transcode,
  type StreamPlan,
} from '../decode/stream';
import type { Indexer } from '../document/indexer';
import { ENCODING_ADVICE, reportOrigin } from './convert';
import { InputError } from './errors';
import { newChecker, type Input } from './input';
import { warn } from './terminal';
import { reportStreamFinding } from './wording';

/** With `records`, the chunks are strict JSON to stream. Without, they are to be converted whole. */
export type Opened = Input & { records?: number };

/** Unpacks a gzip, and converts a large input as a stream where its format allows for that. */
export async function openLarge(
  input: Input,
  choices: Choices,
  mayBeStrict: boolean,
): Promise<Opened> {
  const { name } = input;
  const start = await peek(input.chunks(), 2);
  const wasGzip = isGzip(start.head);
  const size = wasGzip ? undefined : input.size;
  const isLarge = (size ?? 0) > STREAMED_FROM;
  const unpacked = wasGzip ? unpack(input, start.chunks) : start.chunks;
  const { head, hasEnded, chunks } = await peek(unpacked, isLarge ? HEAD_LENGTH : STREAMED_FROM);
  const whole: Opened = { name, size, wasGzip, chunks: () => chunks };
  if (hasEnded) return whole;

  const checker = wasGzip && mayBeStrict ? await checkUnpacked(input, head) : undefined;
  if (checker && !checker.problem) {
    reportOrigin(name, { gzip: true }).forEach(warn);
    return { ...whole, records: checker.index.records };
  }
  const plan = await planStream(head, { fileName: name, ...choices }, size);
  return plan ? openConverted(whole, plan) : whole;
}

async function* unpack({ name, size }: Input, chunks: Chunks): AsyncGenerator<Uint8Array> {
  try {
    yield* gunzip(chunks, MAX_EXPANDED, size);
  } catch (error) {
    throw new InputError(reportStreamFinding(name, findingOf(error)));
  }
}

/**
 * A file is checked as far as it could still be converted whole, should it prove not to be strict.
 * A pipe is read once, so its head has to decide.
 */
async function checkUnpacked(input: Input, head: Uint8Array): Promise<Indexer> {
  const checker = newChecker(true);
  const isFile = input.size !== undefined;
  let size = 0;
  for await (const chunk of isFile ? unpack(input, input.chunks()) : [head]) {
    checker.write(chunk);
    size += chunk.length;
    if (checker.problem || size > MAX_DECODED_INPUT) return checker;
  }
  if (isFile) checker.finish();
  return checker;
}

async function openConverted(input: Input, plan: StreamPlan): Promise<Opened> {
  const { head, chunks } = await peek(converted(input, plan), HEAD_LENGTH);
  const checker = newChecker(true);
  checker.write(head);
  return { name: input.name, chunks: () => chunks, records: checker.index.records };
}

async function* converted(input: Input, plan: StreamPlan): AsyncGenerator<Uint8Array> {
  const { name, wasGzip: gzip } = input;
  const { format, encoding } = plan;
  const conversion = new StreamConversion(plan);
  // In a pipeline, wrong letters would go unseen, so no encoding is guessed.
  const expected = encoding?.source === 'guess' ? 'utf-8' : encoding?.name;
  const source = expected ? transcode(input.chunks(), expected, true) : input.chunks();
  let size = 0;
  try {
    for await (const json of conversion.convert(source)) {
      if (size === 0) reportOrigin(name, { format, encoding, gzip }).forEach(warn);
      size += json.length;
      yield json;
    }
  } catch (error) {
    const report = error instanceof InputError ? error.report : [describeFault(name, error)];
    // Nothing is written before the head of the JSON has been seen.
    const isPartial = size > HEAD_LENGTH;
    throw new InputError(isPartial ? [...report, `${name}: The output is incomplete.`] : report);
  }
  for (const finding of conversion.findings) warn(reportStreamFinding(name, finding));
  if (conversion.findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

function describeFault(name: string, error: unknown): string {
  const finding = findingOf(error);
  const line = reportStreamFinding(name, finding);
  return finding.code === 'wrong-encoding' ? `${line} ${ENCODING_ADVICE}` : line;
}
