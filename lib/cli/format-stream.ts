import { isBlank, OPEN_BRACKET } from '../document/bytes';
import { Formatter } from '../document/formatter';
import type { OutputOptions } from '../document/output-options';
import { InputError } from './errors';
import { newChecker, startsWithMark, type Input } from './input';
import { reportProblem } from './wording';

export type Emit = (bytes: Uint8Array) => void;

/** Formats strict JSON in flat memory. `records` is how many values there are, as far as is known. */
export async function formatStream(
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
