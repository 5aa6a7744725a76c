import { cbor } from '../../decode/binary/cbor';
import { msgpack } from '../../decode/binary/msgpack';
import { joined } from '../../decode/encoding';
import { DecodeError } from '../../decode/finding';
import { decodeBase64, exactText } from '../../decode/values/base64';
import { decodeUtf8 } from '../../document/bytes';
import { asJson, asString, objectOf, type Members } from './members';
import { readTextFrame } from './text-frames';

const CONVERTERS = { cbor, msgpack };
export type BinaryFormat = keyof typeof CONVERTERS;

/** What one format's bytes tend to become when they are read as the other. */
const UNLIKELY_FORM = /"\$(key:|simple"|undefined"|ext"|tag")/;
/** A hub message is a list that starts with its type, from 1 to 9. */
const HUB_MESSAGE = /^\[[1-9][,\]]/;
const MAX_LENGTH_BYTES = 5;

/**
 * A record's members for each message in a binary frame. `announced` is the format that the
 * socket's subprotocol names. Bytes that no format explains in full stay bytes.
 */
export function readBinaryFrame(base64: string, announced?: BinaryFormat): Members[] {
  const bytes = decodeBase64(base64);
  if (!bytes) return [{ data: asString(base64) }];
  const asBytes = { format: '"binary"', data: objectOf({ $bytes: asString(base64) }) };
  return (
    announcedValue(bytes, announced) ??
    jsonText(bytes) ??
    hubMessages(bytes) ??
    guessedValue(bytes) ?? [asBytes]
  );
}

function announcedValue(bytes: Uint8Array, format?: BinaryFormat): Members[] | undefined {
  const data = format && valueIn(bytes, format);
  return data ? [{ format: asString(format), data }] : undefined;
}

/** Some servers send JSON in binary frames, and SignalR answers its handshake in one. */
function jsonText(bytes: Uint8Array): Members[] | undefined {
  const text = exactText(bytes);
  if (text === undefined || !isContainer(text)) return undefined;
  const messages = readTextFrame(text, false);
  if (!messages.every(({ data }) => isContainer(data))) return undefined;
  return messages.map((members) => ({ format: '"utf-8"', ...members }));
}

/** SignalR's MessagePack protocol puts a length before each message, seven bits to a byte. */
function hubMessages(bytes: Uint8Array): Members[] | undefined {
  const messages: Members[] = [];
  for (let at = 0; at < bytes.length;) {
    const size = bytes.subarray(at, at + MAX_LENGTH_BYTES).findIndex((byte) => byte < 0x80) + 1;
    const start = at + size;
    const length = bytes
      .subarray(at, start)
      .reduceRight((sum, byte) => sum * 128 + (byte & 127), 0);
    at = start + length;
    const data = length > 0 && at <= bytes.length && valueIn(bytes.subarray(start, at), 'msgpack');
    if (!data || !HUB_MESSAGE.test(data)) return undefined;
    messages.push({ format: '"signalr-msgpack"', data });
  }
  return messages.length > 0 ? messages : undefined;
}

/** Only a list or a map is believed, and only if just one of the formats is likely to mean it. */
function guessedValue(bytes: Uint8Array): Members[] | undefined {
  const readings = (['msgpack', 'cbor'] as const)
    .map((format) => ({ format: asString(format), data: valueIn(bytes, format) }))
    .filter(({ data }) => isContainer(data) && !data!.startsWith('{"$'));
  if (readings.length === 1) return readings;
  const likely = readings.filter(({ data }) => !UNLIKELY_FORM.test(data!));
  return likely.length === 1 ? likely : undefined;
}

/** The JSON of bytes that are exactly one value of the format. */
function valueIn(bytes: Uint8Array, format: BinaryFormat): string | undefined {
  try {
    const context = { format, guessed: true, isStrictJson: () => false };
    return asJson(decodeUtf8(joined(CONVERTERS[format].convert(bytes, context).json)));
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

function isContainer(json = ''): boolean {
  return /^\s*[[{]/.test(json);
}
