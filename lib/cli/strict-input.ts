import { detectEncoding, joined } from '../decode/encoding';
import { isGzip } from '../decode/gzip';
import { recordsIn } from '../decode/pipeline';
import { InputError } from './errors';
import { indexerModule } from './indexer-module';
import { newChecker, startsWithMark, type Input } from './input';
import { warn } from './terminal';
import { placed, reportProblem } from './wording';

/**
 * Throws an InputError unless the input is RFC 8259 JSON, or JSON Lines where `lines` is set.
 * Resolves to the text without a byte order mark, or to undefined if it is larger than `keep`.
 */
export async function readStrict(
  input: Input,
  lines: boolean,
  keep: number,
): Promise<Uint8Array | undefined> {
  const checker = newChecker(lines);
  let kept: Uint8Array[] | undefined = (input.size ?? 0) > keep ? undefined : [];
  let head: Uint8Array = new Uint8Array(0);
  let size = 0;
  for await (const chunk of input.chunks()) {
    if (size < 8) head = joined([head, chunk.subarray(0, 8 - size)]);
    size += chunk.length;
    if (size > keep) kept = undefined;
    kept?.push(chunk);
    checker.write(chunk);
    if (checker.problem && !kept) break;
  }
  checker.finish();

  const { name } = input;
  const { problem } = checker;
  const hasMark = startsWithMark(head);
  const text = kept && joined(kept).subarray(hasMark ? 3 : 0);
  if (!problem) {
    if (hasMark) warn(`${name}:1:1: warning: Some parsers refuse this byte order mark.`);
    return text;
  }
  const wrapping = wrappingOf(head);
  if (wrapping)
    throw new InputError(
      `${name}:1:1: This is ${wrapping}, not UTF-8 text. "json-loupe format" converts it.`,
    );
  if (problem.code === 'trailing-content' && text && recordsIn(text, indexerModule()) > 1) {
    throw new InputError(
      placed(
        name,
        problem,
        'Another value follows the end of the document. For JSON Lines, use --lines.',
      ),
    );
  }
  throw new InputError(reportProblem(name, problem, text));
}

function wrappingOf(head: Uint8Array): string | undefined {
  if (isGzip(head)) return 'gzip';
  const { name } = detectEncoding(head, {});
  return /^utf-(16|32)/.test(name) ? name.toUpperCase() : undefined;
}
