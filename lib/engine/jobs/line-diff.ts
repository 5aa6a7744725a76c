import { formatRange } from '../../document/format-range';
import type { OutputOptions } from '../../document/output-options';
import { sourceOf } from '../../document/source';
import { compareLines } from '../../tools/diff/line-rows';
import { MAX_HELD_BYTES } from '../../tools/value/limit';
import { rowAnswers, showRows, type Tally } from './diff-answers';

interface Params {
  source: Blob;
  /** What the source was read as: valid JSON with this many values at the top. */
  json: Blob;
  records: number;
  options: OutputOptions;
}

/** Indentation can make a text any number of times as long as its source. */
const MAX_FORMATTED_BYTES = 3 * MAX_HELD_BYTES;

export async function run(
  { source, json, records, options }: Params,
  report: (progress: number) => void,
): Promise<Tally | { limit: number }> {
  // Reading it as text drops a byte order mark.
  const bytes = new TextEncoder().encode(await json.text());
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const range = { start: 0, end: bytes.length, records };
  const work = formatRange(sourceOf(bytes), range, options, (part) => {
    parts.push(part);
    size += part.length;
  });
  while (!work.next().done) if (size > MAX_FORMATTED_BYTES) return { limit: MAX_FORMATTED_BYTES };
  report(1 / 3);
  const decoder = new TextDecoder();
  const formatted = parts.map((part) => decoder.decode(part, { stream: true })).join('');
  report(1 / 2);
  return showRows(compareLines(await source.text(), formatted));
}

export const answers = rowAnswers;
