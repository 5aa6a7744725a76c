import type { Work } from '../../document/source';
import { inTurns } from '../../engine/pacing';
import { headerValue, type RecordedRequest } from '../request';
import { readBinaryFrame, type BinaryFormat } from './binary-frames';
import { asJson, asString, objectOf, type Members } from './members';
import type { Direction, Message } from './stream';
import { readTextFrame } from './text-frames';

type Carrier = Pick<RecordedRequest, 'url' | 'responseHeaders' | 'stream'>;

interface Choice {
  /** The index, in the stream's `messages`, of the first one to write. */
  from?: number;
  /** Absent for both. */
  direction?: Direction;
}

const SOCKET_IO_ADDRESS = /[?&]EIO=\d/;
/** Records are gathered into a Blob once they are this many characters. */
const PART_LENGTH = 1 << 20;

/**
 * A request's messages as JSON Lines. A message is read without regard to the others, so the
 * records of later ones can be appended to those of earlier ones.
 */
export function recordsOf(request: Carrier, choice: Choice = {}): Promise<Blob> {
  return inTurns(writeRecords(request, choice));
}

function* writeRecords(request: Carrier, { from = 0, direction }: Choice): Work<Blob> {
  const read = readerFor(request);
  const parts: Blob[] = [];
  let lines = '';
  for (const message of request.stream?.messages.slice(from) ?? []) {
    if (direction && message.direction !== direction) continue;
    const head = { time: timeOf(message), direction: asString(message.direction) };
    for (const members of read(message)) lines += `${objectOf({ ...head, ...members })}\n`;
    if (lines.length >= PART_LENGTH) {
      parts.push(new Blob([lines]));
      lines = '';
    }
    yield;
  }
  return new Blob([...parts, lines]);
}

function readerFor({ url, responseHeaders, stream }: Carrier): (message: Message) => Members[] {
  if (stream?.kind === 'events') return readEvent;
  const isSocketIo = SOCKET_IO_ADDRESS.test(url);
  const announced = formatOf(headerValue(responseHeaders, 'sec-websocket-protocol') ?? '');
  return ({ data, binary }) =>
    binary ? readBinaryFrame(data, announced) : readTextFrame(data, isSocketIo);
}

/** The members that an event has when the stream is opened in a tab. */
function readEvent({ event, id, data }: Message): Members[] {
  return [{ event: asString(event), id: asString(id), data: asJson(data) ?? asString(data) }];
}

function formatOf(subprotocol: string): BinaryFormat | undefined {
  if (/cbor/i.test(subprotocol)) return 'cbor';
  return /msgpack|messagepack/i.test(subprotocol) ? 'msgpack' : undefined;
}

/** A HAR file may give no time, or one that no date has. */
function timeOf({ time }: Message): string | undefined {
  return time > 0 ? JSON.stringify(new Date(Math.round(time * 1000))) : undefined;
}
