import { openSync } from 'node:fs';
import { startsContainer } from '../decode/encoding';
import type { Choices } from '../decode/format';
import { LINE_FEED } from '../document/bytes';
import { Cursor } from '../document/cursor/cursor';
import type { Indexer } from '../document/indexer';
import { DEFAULT_OUTPUT } from '../document/output-options';
import { readInto, slicesOf, type ByteSource } from '../document/source';
import { causeOf, InputError } from './errors';
import { formatInput, HEAD_SIZE, mayBeStrict, pauses } from './format-input';
import { wasmModule } from './indexer-module';
import { newChecker, type Input } from './input';
import { fileSource, Spool } from './spool';
import { reportProblem } from './wording';

const READ_SIZE = 256 * 1024;
/**
 * A large buffer starts 16 bytes into a page, and a file's cached bytes at the start of one. AMD's
 * Zen 3 copies between places so nearly alike five times as slowly, so the first bytes go unused.
 */
const READ_SKEW = 1024;

/**
 * Gives a cursor on an input's JSON. Strict JSON in a file is read where it is; a pipe, and what is
 * converted from another format, is kept in a spool. With `mayCut`, JSON Lines from a pipe comes as
 * several cursors, each on the records that have arrived. No cursor is given on no records.
 */
export async function* cursorsOn(
  input: Input,
  choices: Choices,
  mayCut: boolean,
): AsyncGenerator<Cursor> {
  if (!mayBeStrict(input, choices)) return yield* converted(input, choices);
  if (input.size === undefined) return yield* fromPipe(input, choices, mayCut);
  const source = fileSource(open(input), input.size);
  const checker = indexOf(source);
  if (checker.problem) yield* converted(input, choices);
  else yield cursorOn(source, checker);
}

function open({ name }: Input): number {
  try {
    return openSync(name, 'r');
  } catch (error) {
    throw new InputError(`${name}: Cannot be read: ${causeOf(error)}.`);
  }
}

function cursorOn(source: ByteSource, { index }: Indexer): Cursor {
  return new Cursor(wasmModule('cursor'), source, index);
}

function indexOf(source: ByteSource): Indexer {
  const checker = newChecker(true);
  const buffer = new Uint8Array(READ_SKEW + READ_SIZE).subarray(READ_SKEW);
  for (let at = 0; at < source.size && !checker.problem; at += READ_SIZE) {
    const target = buffer.subarray(0, Math.min(READ_SIZE, source.size - at));
    checker.write(target.subarray(0, readInto(source, target, at)));
  }
  checker.finish();
  return checker;
}

/** `format` reads it, and so says the same of it, or refuses it for the same reason. */
async function* converted(input: Input, choices: Choices): AsyncGenerator<Cursor> {
  const spool = new Spool();
  const checker = newChecker(true);
  await formatInput(input, choices, { ...DEFAULT_OUTPUT, layout: 'minified' }, (bytes) => {
    spool.write(bytes);
    checker.write(bytes);
  });
  checker.finish();
  if (checker.problem?.code === 'empty') return;
  if (checker.problem) throw new InputError(reportProblem(input.name, checker.problem));
  yield cursorOn(spool.source, checker);
}

async function* fromPipe(input: Input, choices: Choices, mayCut: boolean): AsyncGenerator<Cursor> {
  const chunks = input.chunks();
  const checker = newChecker(true);
  let spool = new Spool();
  let isCut = false;
  /** What follows the last line feed of a chunk waits for the next, so that a cut can come first. */
  let rest: Uint8Array = new Uint8Array(0);

  function keep(bytes: Uint8Array): void {
    spool.write(bytes);
    checker.write(bytes);
  }

  function* cut(): Generator<Cursor> {
    const { source } = spool;
    const records = indexOf(source);
    if (!records.problem) yield cursorOn(source, records);
    spool.close();
    spool = new Spool();
    isCut = true;
  }

  let next = chunks.next();
  for (let read = await next; !read.done; read = await next) {
    next = chunks.next();
    const linesEnd = mayCut ? read.value.lastIndexOf(LINE_FEED) + 1 : read.value.length;
    keep(rest);
    keep(read.value.subarray(0, linesEnd));
    rest = read.value.subarray(linesEnd);
    if (checker.problem) break;
    const isBetweenRecords = mayCut && linesEnd > 0 && checker.depth === 0;
    if (!isBetweenRecords) continue;
    // A line that is a number may still turn out to be CSV.
    const isLive = startsContainer(spool.source.read(0, 1024)) || isCut;
    if (spool.size > HEAD_SIZE || (isLive && (await pauses(next)))) yield* cut();
  }
  keep(rest);
  checker.finish();

  if (!checker.problem) return isCut ? yield* cut() : yield cursorOn(spool.source, checker);
  if (isCut || checker.problem.offset > HEAD_SIZE) {
    throw new InputError([
      ...reportProblem(input.name, checker.problem),
      `${input.name}: If this is not meant as JSON in UTF-8, use --from or --encoding.`,
    ]);
  }
  async function* replay(): AsyncGenerator<Uint8Array> {
    yield* slicesOf(spool.source, 0, spool.size);
    const { done, value } = await next;
    if (!done) yield value;
    yield* chunks;
  }
  yield* converted({ ...input, chunks: replay }, choices);
}
