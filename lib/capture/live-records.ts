import { Framer, type Framing } from '../decode/dialects/framer';
import { DecodeError } from '../decode/finding';
import { isAnnounced } from '../decode/format';
import { FORMATS } from '../decode/formats';

const FRAMINGS: Framing[] = ['event-stream', 'json-seq', 'json-lines'];

/** How a body that is still arriving is divided, by its type or the records that it began with. */
export function framingOf(contentType: string, records: number): Framing | undefined {
  const announced = FORMATS.find((format) => isAnnounced(format, { contentType }));
  return FRAMINGS.find((id) => id === announced?.id) ?? (records > 1 ? 'json-lines' : undefined);
}

/** Turns a stream into JSON Lines, each record as soon as it is whole, as its format reads it. */
export async function* liveRecords(
  chunks: AsyncIterable<Blob>,
  framing: Framing,
): AsyncGenerator<Blob> {
  const converter = await FORMATS.find(({ id }) => id === framing)!.load();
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
