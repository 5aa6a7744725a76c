import { BACKSLASH, decodeUtf8, SMALL_T } from '../../document/bytes';
import type { Cursor } from '../../document/cursor/cursor';
import { meaningOf } from '../../document/token';
import { survivesAsDouble } from '../value/numbers';
import { numberOf } from '../value/value';
import { walk } from './walk';
import { bytesOf, type Context } from './writer';

// RFC 8949, sections 3.1, 3.3 and 3.4.
const MAJOR = { unsigned: 0, negative: 1, bytes: 2, text: 3, array: 4, map: 5, tag: 6, simple: 7 };
const TAG = { bignum: 2, negativeBignum: 3, decimalFraction: 4 };
const SIMPLE = { false: 20, true: 21, null: 22 };
const DOUBLE = 0xfb;
const HEAD_LIMIT = 1n << 64n;
/** The arguments that take more than one, two and four bytes. */
const WIDTH_LIMITS = [2 ** 8, 2 ** 16, 2 ** 32, Infinity];
const SINGLE_BYTES = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
/** Records repeat their keys, so short ones are encoded once. */
const MAX_KEPT_KEYS = 10_000;
const MAX_KEPT_KEY_LENGTH = 100;

const encoder = new TextEncoder();

export function* write(cursor: Cursor, context: Context): Generator<Uint8Array> {
  const keys = new Map<string, Uint8Array>();

  function encodeKey(key: string): Uint8Array {
    const bytes = encode(key, context);
    const isKept = keys.size < MAX_KEPT_KEYS && key.length <= MAX_KEPT_KEY_LENGTH;
    if (isKept && key.isWellFormed()) keys.set(key, bytes);
    return bytes;
  }

  for (const { key, node, kind, size, part } of walk(cursor, cursor.root, context)) {
    if (part === 'close') continue;
    if (typeof key === 'string') {
      const bytes = keys.get(key) ?? encodeKey(key);
      yield head(MAJOR.text, bytes.length);
      yield bytes;
    }
    if (kind === 'string') yield* string(bytesOf(cursor, node), context);
    else if (kind === 'number') yield* number(decodeUtf8(bytesOf(cursor, node)), context);
    else if (kind === 'null') yield head(MAJOR.simple, SIMPLE.null);
    else if (kind !== 'boolean') yield head(kind === 'array' ? MAJOR.array : MAJOR.map, size);
    else yield head(MAJOR.simple, cursor.firstByte(node) === SMALL_T ? SIMPLE.true : SIMPLE.false);
  }
}

function head(major: number, argument: number | bigint): Uint8Array {
  if (argument < 24) return SINGLE_BYTES[(major << 5) | Number(argument)]!;
  const power = WIDTH_LIMITS.findIndex((limit) => argument < limit);
  const bytes = new Uint8Array(1 + 2 ** power);
  bytes[0] = (major << 5) | (24 + power);
  if (typeof argument === 'bigint') return fillEnd(bytes, argument.toString(16));
  for (let at = bytes.length - 1, rest = argument; rest > 0; rest = Math.floor(rest / 256)) {
    bytes[at--] = rest % 256;
  }
  return bytes;
}

function fillEnd(bytes: Uint8Array, hex: string): Uint8Array {
  for (let end = hex.length, at = bytes.length - 1; end > 0; end -= 2, at--) {
    bytes[at] = parseInt(hex.slice(Math.max(0, end - 2), end), 16);
  }
  return bytes;
}

function encode(text: string, context: Context): Uint8Array {
  if (!text.isWellFormed()) context.note('surrogates');
  return encoder.encode(text);
}

/** A string without escapes is UTF-8 already. */
function string(token: Uint8Array, context: Context): Uint8Array[] {
  const bytes = token.includes(BACKSLASH)
    ? encode(meaningOf(decodeUtf8(token)), context)
    : token.subarray(1, -1);
  return [head(MAJOR.text, bytes.length), bytes];
}

function number(spelling: string, context: Context): Uint8Array[] {
  if (/^\d{1,15}$/.test(spelling)) return [head(MAJOR.unsigned, Number(spelling))];
  if (/^-?\d+$/.test(spelling) && spelling !== '-0') return integer(BigInt(spelling));
  const value = numberOf(spelling);
  if (typeof value === 'number' || survivesAsDouble(value)) return [double(Number(spelling))];
  const [mantissa = '', power = '0'] = spelling.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const exponent = BigInt(power) - BigInt(fraction.length);
  // The exponent of a decimal fraction may not be a bignum.
  if (exponent >= HEAD_LIMIT || exponent < -HEAD_LIMIT) {
    context.note('rounded');
    return [double(Number(spelling))];
  }
  context.note('fractions');
  const pair = [...integer(exponent), ...integer(BigInt(whole + fraction))];
  return [head(MAJOR.tag, TAG.decimalFraction), head(MAJOR.array, 2), ...pair];
}

function integer(value: bigint): Uint8Array[] {
  const isNegative = value < 0n;
  const argument = isNegative ? -1n - value : value;
  if (argument < HEAD_LIMIT) return [head(isNegative ? MAJOR.negative : MAJOR.unsigned, argument)];
  const hex = argument.toString(16);
  const bytes = fillEnd(new Uint8Array(Math.ceil(hex.length / 2)), hex);
  const tag = isNegative ? TAG.negativeBignum : TAG.bignum;
  return [head(MAJOR.tag, tag), head(MAJOR.bytes, bytes.length), bytes];
}

function double(value: number): Uint8Array {
  const bytes = new Uint8Array(9).fill(DOUBLE, 0, 1);
  new DataView(bytes.buffer).setFloat64(1, value);
  return bytes;
}
