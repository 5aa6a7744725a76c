import { bytesItem, floatItem, literal, type Input, type Item } from './item';

const [UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP, SIMPLE] = [0, 1, 2, 3, 4, 5, 7];
const INDEFINITE = 31;
const BREAK = 0xff;
const [POSITIVE_BIGNUM, NEGATIVE_BIGNUM, SELF_DESCRIBED] = [2, 3, 55799];
/** Finding decimal digits takes more than linear time, so a longer bignum stays a tag. */
const MAX_BIGNUM_BYTES = 4096;

export function readItem(input: Input): Item {
  const head = input.byte();
  const [major, info] = [head >> 5, head & 31];
  if (major === SIMPLE) return readSimple(input, info);
  if (major === BYTES) return bytesItem(readString(input, head));
  if (major === TEXT) return { kind: 'text', bytes: readString(input, head) };
  if (major === ARRAY || major === MAP) {
    const length = info === INDEFINITE ? Infinity : readArgument(input, info);
    return input.container(major === MAP ? 'map' : 'array', length);
  }
  const argument = readArgument(input, info);
  if (major === UNSIGNED) return literal(argument);
  if (major === NEGATIVE) {
    return literal(typeof argument === 'bigint' ? -1n - argument : -1 - argument);
  }
  return readTag(input, argument);
}

function readArgument(input: Input, info: number): number | bigint {
  if (info > 27) throw input.unexpected();
  return info < 24 ? info : input.unsigned(1 << (info - 24));
}

function readString(input: Input, head: number): Uint8Array {
  if ((head & 31) !== INDEFINITE) return input.take(readArgument(input, head & 31));
  // Measured first and copied second, as a list of millions of tiny chunks would not fit in memory.
  const { at, start } = input;
  let length = 0;
  for (const chunk of chunksOf(input, head >> 5)) length += chunk.length;
  const whole = new Uint8Array(length);
  [input.at, length] = [at, 0];
  for (const chunk of chunksOf(input, head >> 5)) {
    whole.set(chunk, length);
    length += chunk.length;
  }
  input.start = start;
  return whole;
}

function* chunksOf(input: Input, major: number): Generator<Uint8Array> {
  for (;;) {
    input.start = input.at;
    const head = input.byte();
    if (head === BREAK) return;
    if (head >> 5 !== major) throw input.unexpected();
    yield input.take(readArgument(input, head & 31));
  }
}

function readTag(input: Input, tag: number | bigint): Item {
  const number = Number(tag);
  if (number === SELF_DESCRIBED && input.offset + input.start === 0) {
    input.start = input.at;
    return readItem(input);
  }
  const isBignum = number === POSITIVE_BIGNUM || number === NEGATIVE_BIGNUM;
  const magnitude = isBignum ? readMagnitude(input) : undefined;
  if (magnitude === undefined)
    return { kind: 'tag', opening: `{"$tag":${tag},"value":`, count: 1, tag: number };
  return literal(number === POSITIVE_BIGNUM ? magnitude : -1n - magnitude);
}

/** Leaves the input as it was, unless a short enough byte string follows. */
function readMagnitude(input: Input): bigint | undefined {
  const { at } = input;
  if ((input.peek() ?? 0) >> 5 !== BYTES) return undefined;
  const bytes = readString(input, input.byte());
  if (bytes.length > MAX_BIGNUM_BYTES) {
    input.at = at;
    return undefined;
  }
  return BigInt(`0x0${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
}

function readSimple(input: Input, info: number): Item {
  if (info === 20 || info === 21) return literal(info === 21);
  if (info === 22) return literal(null);
  if (info === 23) return { kind: 'form', json: '{"$undefined":true}' };
  if (info === 25) return floatItem(halfFloat(Number(input.unsigned(2))));
  if (info === 26 || info === 27) return input.float(info === 26 ? 4 : 8);
  if (info === INDEFINITE) return { kind: 'break' };
  const value = readArgument(input, info);
  // RFC 8949 also forbids 24 to 31 here, but RFC 7049 allowed them, and its test vectors have one.
  if (info === 24 && value < 24) throw input.unexpected();
  return { kind: 'form', json: `{"$simple":${value}}` };
}

function halfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (fraction + 1024) * 2 ** (exponent - 25));
}
