import { LINE_FEED, RECORD_SEPARATOR, RETURN } from '../../document/bytes';
import { joined } from '../encoding';
import { trimmed, type Range } from './ascii';
import { isStrictValue } from './scan';
import { ValueEnds } from './value-ends';

/** For each format of records: where the one at `start` ends, or -1 if more of it may follow. */
const FRAME_ENDS = {
  'json-lines': (bytes: Uint8Array, start: number) => bytes.indexOf(LINE_FEED, start) + 1 || -1,
  'json-seq': sequenceRecordEnd,
  'event-stream': eventEnd,
  concatenated: (bytes: Uint8Array, start: number) => new ValueEnds().next(bytes, start),
};

export type Framing = keyof typeof FRAME_ENDS;

/** Each record with its separator. Unless the stream has `ended`, an unfinished last one is left. */
export function* framesOf(bytes: Uint8Array, framing: Framing, ended = true): Generator<Range> {
  for (let start = 0; start < bytes.length;) {
    const found = FRAME_ENDS[framing](bytes, start);
    if (found < 0 && !ended) return;
    const end = found < 0 ? bytes.length : found;
    yield { start, end };
    start = end;
  }
}

/** Cuts a stream that is still arriving after its whole records, so that they can be converted. */
export class Framer {
  readonly #framing: Framing;
  readonly #values = new ValueEnds();
  #held: Uint8Array[] = [];

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  /** The records that this chunk completes. It may end anywhere. */
  write(chunk: Uint8Array): Uint8Array {
    if (this.#framing === 'concatenated') return this.#writeValues(chunk);
    const bytes = joined([...this.#held, chunk]);
    let end = 0;
    for (const frame of framesOf(bytes, this.#framing, false)) end = frame.end;
    this.#held = [bytes.slice(end)];
    return bytes.subarray(0, end);
  }

  /** Values have no separator to search for, so the scan goes on where the last chunk ended. */
  #writeValues(chunk: Uint8Array): Uint8Array {
    let end = -1;
    for (let at = 0; (at = this.#values.next(chunk, at)) >= 0;) end = at;
    const whole = end < 0 ? [] : [...this.#held.splice(0), chunk.subarray(0, end)];
    this.#held.push(chunk.slice(Math.max(end, 0)));
    return joined(whole);
  }
}

/** A line of an event stream ends with CRLF, LF or CR. `next` is where the next one starts. */
export function eventLineAt(bytes: Uint8Array, start: number): { end: number; next: number } {
  let end = start;
  while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
  return { end, next: bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1 };
}

function eventEnd(bytes: Uint8Array, start: number): number {
  for (let at = start; at < bytes.length;) {
    const { end, next } = eventLineAt(bytes, at);
    if (end === at) return next;
    at = next;
  }
  return -1;
}

/** Waiting for the next separator would keep the newest record back. */
function sequenceRecordEnd(bytes: Uint8Array, start: number): number {
  const next = bytes.indexOf(RECORD_SEPARATOR, start + 1);
  if (next >= 0 || bytes.at(-1) !== LINE_FEED) return next;
  return isStrictValue(bytes, trimmed(bytes, start + 1)) ? bytes.length : -1;
}
