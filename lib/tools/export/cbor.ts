import { survivesAsDouble } from '../value/numbers';
import { isNumber, spellingOf, type JsonNumber, type Value } from '../value/value';
import { sizeOf, walk } from './walk';
import type { Context } from './writer';

// RFC 8949, sections 3.1, 3.3 and 3.4.
const MAJOR = { unsigned: 0, negative: 1, bytes: 2, text: 3, array: 4, map: 5, tag: 6, simple: 7 };
const TAG = { bignum: 2, negativeBignum: 3, decimalFraction: 4 };
const SIMPLE = { false: 20, true: 21, null: 22 };
const DOUBLE = 0xfb;
const HEAD_LIMIT = 1n << 64n;

const encoder = new TextEncoder();

export function* write(root: Value, context: Context): Generator<Uint8Array> {
  for (const { key, value, part } of walk(root, { progress: context.progress })) {
    if (part === 'close') continue;
    if (typeof key === 'string') yield* text(key, context);
    if (typeof value === 'string') yield* text(value, context);
    else if (isNumber(value)) yield* number(value, context);
    else if (value === null) yield head(MAJOR.simple, SIMPLE.null);
    else if (typeof value === 'boolean') yield head(MAJOR.simple, SIMPLE[`${value}`]);
    else yield head(Array.isArray(value) ? MAJOR.array : MAJOR.map, sizeOf(value));
  }
}

function head(major: number, argument: number | bigint): Uint8Array {
  if (argument < 24) return Uint8Array.of((major << 5) | Number(argument));
  const power = [2 ** 8, 2 ** 16, 2 ** 32, Infinity].findIndex((limit) => argument < limit);
  const bytes = new Uint8Array(1 + 2 ** power);
  bytes[0] = (major << 5) | (24 + power);
  return fillEnd(bytes, BigInt(argument).toString(16));
}

function fillEnd(bytes: Uint8Array, hex: string): Uint8Array {
  for (let end = hex.length, at = bytes.length - 1; end > 0; end -= 2, at--) {
    bytes[at] = parseInt(hex.slice(Math.max(0, end - 2), end), 16);
  }
  return bytes;
}

function text(value: string, context: Context): Uint8Array[] {
  if (!value.isWellFormed()) context.note('surrogates');
  const bytes = encoder.encode(value);
  return [head(MAJOR.text, bytes.length), bytes];
}

function number(value: JsonNumber, context: Context): Uint8Array[] {
  const spelling = spellingOf(value);
  if (/^-?\d+$/.test(spelling) && spelling !== '-0') return integer(BigInt(spelling));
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
