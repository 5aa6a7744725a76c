import * as z from 'zod';
import { formatRange } from '../../document/format-range';
import { Indexer } from '../../document/indexer';
import type { Problem } from '../../document/problem';
import { sourceOf } from '../../document/source';
import { indexerModule } from '../indexer-module';
import { describeProblem, formatSize, t } from '../wording';
import { MAX_RESULT_BYTES, refusal, reply, type Reply } from './reply';

/** Far more than a request has. It keeps a body of millions of values from being built. */
const MAX_REQUEST_ROWS = 100;

const OPTIONS = z.strictObject({
  indent: z.int().min(0).max(10).optional(),
  indentChar: z.enum([' ', '\t']).default(' '),
  sortKeys: z.boolean().default(false),
  compact: z.boolean().default(false),
});
const REQUEST = z.strictObject({
  // Encoding would turn half of a surrogate pair into U+FFFD.
  jsonString: z
    .string()
    .refine((text) => !/\p{Surrogate}/u.test(text), 'Holds half of a surrogate pair'),
  options: OPTIONS.prefault({}),
});

class ResultTooLarge extends Error {}

/** Answers the body of `POST /format`. The document stays text: only its envelope is parsed. */
export function answer(body: Uint8Array): Reply {
  const envelope = indexed(body, true);
  if (envelope.problem) return refusal(400, 'Invalid request body', describe(envelope.problem));
  if (envelope.index.rows > MAX_REQUEST_ROWS) {
    return refusal(400, 'Invalid request', 'Expected only jsonString, as a string, and options.');
  }
  const { data, error } = REQUEST.safeParse(JSON.parse(new TextDecoder().decode(body)));
  if (error) {
    const details = error.issues.map(
      ({ path, message }) => `${path.join('.') || 'body'}: ${message}`,
    );
    const inOptions = error.issues.every(({ path }) => path[0] === 'options');
    return refusal(400, inOptions ? 'Invalid options' : 'Invalid request', details.join('; '));
  }

  const text = new TextEncoder().encode(data.jsonString);
  const { problem } = indexed(text, false);
  if (problem) return refusal(400, 'Invalid JSON', describe(problem));
  try {
    return reply(200, { formattedJsonString: format(text, data.options) });
  } catch (error) {
    if (!(error instanceof ResultTooLarge)) throw error;
    return refusal(
      413,
      'Result too large',
      `The formatted JSON may be up to ${formatSize(MAX_RESULT_BYTES)}.`,
    );
  }
}

function indexed(bytes: Uint8Array, byteOrderMark: boolean): Indexer {
  const indexer = new Indexer(indexerModule(), { byteOrderMark });
  indexer.write(bytes);
  indexer.finish();
  return indexer;
}

function describe(problem: Problem): string {
  const { line, column } = problem;
  return `${t('problem.heading', { line, column })} ${describeProblem(problem)}`;
}

function format(text: Uint8Array, given: z.output<typeof OPTIONS>): string {
  const tabs = given.indentChar === '\t';
  const options = {
    layout: given.compact ? 'minified' : 'pretty',
    indent: given.indent ?? (tabs ? 1 : 2),
    keyOrder: given.sortKeys ? 'ascending' : 'source',
  } as const;
  const parts: Uint8Array[] = [];
  let size = 0;
  const work = formatRange(sourceOf(text), { start: 0, end: text.length }, options, (part) => {
    size += part.length;
    if (size > MAX_RESULT_BYTES) throw new ResultTooLarge();
    parts.push(part);
  });
  while (!work.next().done);
  const formatted = Buffer.concat(parts).toString();
  // No string holds a raw line feed, so the spaces after one are indentation.
  return tabs ? formatted.replace(/(?<=\n) +/g, (spaces) => '\t'.repeat(spaces.length)) : formatted;
}
