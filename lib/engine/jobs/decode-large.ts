import { HEAD_LENGTH, peek, type Chunks } from '../../decode/chunks';
import { FALLBACK, type Encoding } from '../../decode/encoding';
import { DecodeError, findingOf } from '../../decode/finding';
import { MAX_DECODED_INPUT } from '../../decode/format';
import { namedFormat } from '../../decode/formats';
import { gunzip, isGzip, MAX_EXPANDED } from '../../decode/gzip';
import { hexDump } from '../../decode/hex-dump';
import {
  planStream,
  StreamConversion,
  STREAMED_FROM,
  transcode,
  type StreamPlan,
} from '../../decode/stream';
import { checkerOf, type Indexer } from '../../document/indexer';
import { BlobStream } from '../blob-stream';
import { roomIn, writeToSpool } from '../spool';
import type { DecodeParams, DecodeResult } from './decode-result';

/** Reads a large input in flat memory. Returns undefined for one that is to be decoded whole. */
export async function decodeLarge(
  params: DecodeParams,
  indexer: WebAssembly.Module,
  report: (share: number) => void,
): Promise<DecodeResult | undefined> {
  const start = await params.body.slice(0, HEAD_LENGTH).bytes();
  const gzip = isGzip(start);
  if (!gzip && params.body.size <= STREAMED_FROM) return undefined;
  const input = new LargeInput(params, gzip, report);
  try {
    const head = gzip ? await input.unpackedHead() : start;
    const result = head && (await input.read(head, indexer));
    if (result || params.body.size <= MAX_DECODED_INPUT) return result;
    throw new DecodeError('input-too-large', 0, { limit: MAX_DECODED_INPUT });
  } catch (error) {
    const failure = findingOf(error);
    const shown = gzip ? { binary: true, text: dumpOf(start) } : {};
    const facts = { format: 'unknown', ...shown, ...input.facts };
    return { ...facts, gzip, read: false, failure, findings: [failure] };
  }
}

class LargeInput {
  /** What is known so far, which a failure is shown with. */
  facts: Partial<DecodeResult> = {};
  readonly #params: DecodeParams;
  readonly #gzip: boolean;
  readonly #report: (share: number) => void;

  constructor(params: DecodeParams, gzip: boolean, report: (share: number) => void) {
    this.#params = params;
    this.#gzip = gzip;
    this.#report = report;
  }

  /** Undefined for a gzip that expands to little. */
  async unpackedHead(): Promise<Uint8Array | undefined> {
    const unpacked = gunzip(new BlobStream().read(this.#params.body), MAX_EXPANDED);
    const { head, hasEnded } = await peek(unpacked, STREAMED_FROM);
    await unpacked.return(undefined);
    return hasEnded ? undefined : head;
  }

  async read(head: Uint8Array, indexer: WebAssembly.Module): Promise<DecodeResult | undefined> {
    const { body, given } = this.#params;
    const plan = await planStream(head, given, this.#gzip ? undefined : body.size);
    if (plan) return this.#convert(plan, head);
    const { format = 'json', encoding = 'utf-8' } = given;
    const isBinary = namedFormat(given)?.kind === 'binary';
    if (!this.#gzip || isBinary || format !== 'json' || encoding !== 'utf-8') return undefined;
    const checker = checkerOf(indexer);
    checker.write(head);
    return checker.problem ? undefined : this.#unpackJson(checkerOf(indexer));
  }

  async #unpackJson(checker: Indexer): Promise<DecodeResult | undefined> {
    const room = await roomIn(this.#params.spool);
    const text = await writeToSpool(this.#params.spool, checked(this.#bytes(room), checker));
    // A text with a problem may be in another format, which is tried if memory can hold it.
    if (checker.problem && text.size <= MAX_DECODED_INPUT) return undefined;
    const format = checker.index.records > 1 ? 'json-lines' : 'json';
    const read = !checker.problem;
    return { format: read ? format : 'unknown', read, gzip: true, findings: [], text };
  }

  async #convert(plan: StreamPlan, head: Uint8Array): Promise<DecodeResult> {
    const { format, encoding } = plan;
    const { body, spool } = this.#params;
    const shown = encoding
      ? await this.#readText(encoding, head)
      : { binary: true, text: dumpOf(head) };
    this.facts = { format, text: undefined, ...shown };
    const source = encoding ? this.#chunksOf(shown.text ?? body) : this.#bytes(await roomIn(spool));
    const conversion = new StreamConversion(plan);
    const converted = await writeToSpool(spool, conversion.convert(source));
    const { findings } = conversion;
    return { ...this.facts, format, gzip: this.#gzip, read: true, findings, converted };
  }

  /** The text as UTF-8, where the body is not just that, and the encoding that all of it has. */
  async #readText(encoding: Encoding, head: Uint8Array): Promise<Partial<DecodeResult>> {
    const { spool } = this.#params;
    const isAssumed = encoding.source === 'default';
    const text = transcode(this.#bytes(await roomIn(spool)), encoding.name, isAssumed);
    try {
      if (this.#gzip || !isAssumed)
        return { binary: false, encoding, text: await writeToSpool(spool, text) };
      while (!(await text.next()).done);
      return { binary: false, encoding };
    } catch (error) {
      if (findingOf(error).code !== 'wrong-encoding') throw error;
      // One damaged byte must not turn the accents before it into wrong letters.
      const name = head.some((byte) => byte >= 0x80) ? 'utf-8' : FALLBACK;
      return this.#readText({ name, source: 'guess' }, head);
    }
  }

  /** The body, unpacked. `room` is what the storage can take of it. */
  async *#bytes(room: number): AsyncGenerator<Uint8Array> {
    const { body, spool } = this.#params;
    if (!this.#gzip) return yield* this.#chunksOf(body);
    try {
      yield* gunzip(this.#chunksOf(body), Math.min(room, MAX_EXPANDED), body.size);
    } catch (error) {
      const lacksRoom = findingOf(error).code === 'gzip-too-large' && room < MAX_EXPANDED;
      throw lacksRoom && spool ? new DecodeError('storage-full', 0, { limit: room }) : error;
    }
  }

  async *#chunksOf(blob: Blob): AsyncGenerator<Uint8Array> {
    let [size, reported] = [0, 0];
    for await (const chunk of new BlobStream().read(blob)) {
      yield chunk;
      size += chunk.length;
      const share = size / blob.size;
      if (share - reported >= 0.01) this.#report((reported = share));
    }
  }
}

async function* checked(chunks: Chunks, checker: Indexer): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    checker.write(chunk);
    yield chunk;
  }
  checker.finish();
}

function dumpOf(head: Uint8Array): Blob {
  return new Blob([hexDump(head)]);
}
