import { trimmed } from '../decode/dialects/ascii';
import { Framer, framesOf, type Framing } from '../decode/dialects/framer';
import { Records } from '../decode/dialects/records';
import { DecodeError } from '../decode/finding';
import { isAnnounced, type Converter } from '../decode/format';
import { FORMATS } from '../decode/formats';
import type { Problem } from '../document/problem';

const FRAMINGS: Framing[] = ['event-stream', 'json-seq', 'json-lines'];

/** Unlike a finished text, which is offered for repair, a live one goes on past a bad value. */
const liveValues: Converter = {
  convert(bytes) {
    const records = new Records(bytes);
    for (const { start, end } of framesOf(bytes, 'concatenated')) {
      const value = trimmed(bytes, start, end);
      if (value.start < value.end && !records.addStrict(value)) records.addBad(value);
    }
    return records.finish();
  },
};

/** How a body that is still arriving is divided, by its type and by what the indexer has met. */
export function framingOf(
  contentType: string,
  { records, problem }: { records: number; problem?: Problem },
): Framing | undefined {
  if (problem?.code === 'trailing-content') return 'concatenated';
  const announced = FORMATS.find((format) => isAnnounced(format, { contentType }));
  return FRAMINGS.find((id) => id === announced?.id) ?? (records > 1 ? 'json-lines' : undefined);
}

/** Turns a stream into JSON Lines, each record as soon as it is whole, as its format reads it. */
export async function* liveRecords(
  chunks: AsyncIterable<Blob>,
  framing: Framing,
): AsyncGenerator<Blob> {
  const format = FORMATS.find(({ id }) => id === framing)!;
  const converter = framing === 'concatenated' ? liveValues : await format.load();
  const context = { format: framing, guessed: false, isStrictJson: () => false };
  const framer = new Framer(framing);
  for await (const chunk of chunks) {
    const whole = framer.write(new Uint8Array(await chunk.arrayBuffer()));
    try {
      yield new Blob(converter.convert(whole, context).json as BlobPart[]);
    } catch (error) {
      // A stretch may hold no record yet, only comments or blank lines.
      if (!(error instanceof DecodeError)) throw error;
    }
  }
}
