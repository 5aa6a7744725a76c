import { streaming } from '../format';
import { ItemStream } from './item-stream';
import { bytesItem, literal, type Input, type Item } from './item';
import { Walk } from './walk';

const TIMESTAMP = -1;
/** The years 0000 to 9999, which RFC 3339 can spell. */
const [FIRST_SECOND, LAST_SECOND] = [-62_167_219_200, 253_402_300_799];

export const msgpack = streaming((context) => new ItemStream(context, new Walk(readItem)));

/** The ranges are those of the format table in the MessagePack specification. */
function readItem(input: Input): Item {
  const head = input.byte();
  if (head <= 0x7f) return literal(head);
  if (head <= 0x8f) return input.container('map', head & 15);
  if (head <= 0x9f) return input.container('array', head & 15);
  if (head <= 0xbf) return { kind: 'text', bytes: input.take(head & 31) };
  if (head === 0xc0) return literal(null);
  if (head === 0xc1) throw input.unexpected();
  if (head <= 0xc3) return literal(head === 0xc3);
  if (head <= 0xc6) return bytesItem(input.take(input.unsigned(1 << (head - 0xc4))));
  if (head <= 0xc9) return readExtension(input, input.unsigned(1 << (head - 0xc7)));
  if (head <= 0xcb) return input.float(head === 0xca ? 4 : 8);
  if (head <= 0xcf) return literal(input.unsigned(1 << (head - 0xcc)));
  if (head <= 0xd3) return literal(readSigned(input, 1 << (head - 0xd0)));
  if (head <= 0xd8) return readExtension(input, 1 << (head - 0xd4));
  if (head <= 0xdb) return { kind: 'text', bytes: input.take(input.unsigned(1 << (head - 0xd9))) };
  if (head <= 0xdd) return input.container('array', input.unsigned(2 << (head - 0xdc)));
  if (head <= 0xdf) return input.container('map', input.unsigned(2 << (head - 0xde)));
  return literal(head - 0x100);
}

function readSigned(input: Input, size: number): number | bigint {
  const bits = input.unsigned(size);
  const unused = 32 - size * 8;
  return typeof bits === 'bigint' ? BigInt.asIntN(64, bits) : (bits << unused) >> unused;
}

function readExtension(input: Input, length: number | bigint): Item {
  const type = readSigned(input, 1);
  const bytes = input.take(length);
  const time = type === TIMESTAMP ? spellTimestamp(bytes) : undefined;
  if (time) return { kind: 'form', json: `{"$timestamp":"${time}"}` };
  return { kind: 'bytes', opening: `{"$ext":${type},"data":`, bytes };
}

function spellTimestamp(bytes: Uint8Array): string | undefined {
  const time = readTimestamp(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!time) return undefined;
  const [seconds, nanoseconds] = time;
  if (seconds < FIRST_SECOND || seconds > LAST_SECOND || nanoseconds >= 1e9) return undefined;
  const fraction = nanoseconds === 0 ? '' : `.${String(nanoseconds).padStart(9, '0')}`;
  return `${new Date(seconds * 1000).toISOString().slice(0, 19)}${fraction}Z`;
}

function readTimestamp(view: DataView): [seconds: number, nanoseconds: number] | undefined {
  if (view.byteLength === 4) return [view.getUint32(0), 0];
  if (view.byteLength === 12) return [Number(view.getBigInt64(4)), view.getUint32(0)];
  if (view.byteLength !== 8) return undefined;
  return [Number(BigInt.asUintN(34, view.getBigUint64(0))), view.getUint32(0) >>> 2];
}
