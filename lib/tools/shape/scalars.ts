import { characterStart, decodeUtf8, QUOTE } from '../../document/bytes';
import type { Shape, ShapeType } from './shape';

const MAX_EXAMPLES = 3;
/** Only the first values at a path are decoded for examples, so a constant field costs nothing. */
const EXAMPLE_REACH = 30;
const EXAMPLE_BYTES = 80;
const NUMERIC_STRING = /^"-?(0|[1-9]\d*)(\.\d+)?"$/;

export function typeOfScalar(bytes: Uint8Array, start: number, end: number): ShapeType {
  const first = bytes[start]!;
  if (first === QUOTE) return 'string';
  if (first >= 0x61) return first === 0x6e ? 'null' : 'boolean';
  for (let at = start + 1; at < end; at++) {
    if (bytes[at] === 0x2e || (bytes[at]! | 0x20) === 0x65) return 'float';
  }
  return 'integer';
}

export function noteScalar(shape: Shape, type: ShapeType, token: Uint8Array): void {
  if (type === 'integer') shape.integerBits = Math.max(shape.integerBits, bitsOf(token));
  const mayBeNumber = type === 'string' && token[1]! <= 0x39 && token.length <= EXAMPLE_BYTES;
  if (mayBeNumber && NUMERIC_STRING.test(decodeUtf8(token))) shape.numericStrings++;
  if (shape.examples.length === MAX_EXAMPLES || shape.count > EXAMPLE_REACH) return;
  const example = exampleOf(token);
  if (!shape.examples.includes(example)) shape.examples.push(example);
}

function exampleOf(token: Uint8Array): string {
  if (token.length <= EXAMPLE_BYTES) return decodeUtf8(token);
  return `${decodeUtf8(token.subarray(0, characterStart(token, EXAMPLE_BYTES)))}…`;
}

function bitsOf(token: Uint8Array): number {
  if (token.length < 16) return 53;
  if (token.length > 20) return 65;
  const integer = BigInt(decodeUtf8(token));
  if (Number.isSafeInteger(Number(integer))) return 53;
  return BigInt.asIntN(64, integer) === integer ? 64 : 65;
}
