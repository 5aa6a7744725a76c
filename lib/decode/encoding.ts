import type { Choices, Hints } from './format';

export interface Encoding {
  name: string;
  /** `guess` means that the bytes are not UTF-8 and nothing says what they are. */
  source: 'choice' | 'mark' | 'declared' | 'pattern' | 'default' | 'guess';
}

/** UTF-32LE comes first, because its mark starts with that of UTF-16LE. */
const MARKS: [name: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** JSON starts with an ASCII character, so the zero bytes around it give its width and order. */
const PATTERNS: [name: string, zeros: RegExp][] = [
  ['utf-32le', /^x000(..00|$)/],
  ['utf-32be', /^000x(00..|$)/],
  ['utf-16le', /^x0/],
  ['utf-16be', /^0x/],
];

/** Those that can be chosen. Any other that a content type declares is read too. */
export const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'],
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['iso-8859-2', 'iso-8859-5', 'iso-8859-7', 'iso-8859-15', 'koi8-r', 'macintosh'],
  ...['shift_jis', 'euc-jp', 'iso-2022-jp', 'gb18030', 'big5', 'euc-kr'],
];

export const FALLBACK = 'windows-1252';
const SLICE_SIZE = 1 << 22;

export function detectEncoding(bytes: Uint8Array, given: Hints & Choices): Encoding {
  if (given.encoding) return { name: given.encoding, source: 'choice' };
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return { name: marked[0], source: 'mark' };

  const zeros = [...bytes.subarray(0, 8)].map(signOf).join('');
  const wide = PATTERNS.find(([, pattern]) => pattern.test(zeros));
  if (wide && bytes.length % 2 === 0) return { name: wide[0], source: 'pattern' };

  const declared = declaredEncoding(given);
  if (declared && declared !== 'utf-8') return { name: declared, source: 'declared' };
  if (isUtf8(bytes)) return { name: 'utf-8', source: 'default' };
  return { name: isMostlyUtf8(bytes) ? 'utf-8' : FALLBACK, source: 'guess' };
}

/** The text as UTF-8, without a byte order mark. UTF-8 itself is not copied. */
export function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  if (encoding === 'utf-8' && isUtf8(bytes)) {
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  }
  const encoder = new TextEncoder();
  return joined([...textOf(bytes, encoding)].map((text) => encoder.encode(text)));
}

export function joined<Store extends ArrayBufferLike>(
  parts: Uint8Array<Store>[],
): Uint8Array<Store | ArrayBuffer> {
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let length = 0;
  for (const part of parts) {
    whole.set(part, length);
    length += part.length;
  }
  return whole;
}

export function startsContainer(text: Uint8Array): boolean {
  return /^\s*[[{]/.test(String.fromCharCode(...text.subarray(0, 256)));
}

function signOf(byte: number): string {
  if (byte === 0) return '0';
  return byte < 0x80 ? 'x' : '-';
}

function declaredEncoding({ contentType = '' }: Hints): string | undefined {
  const label = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** In JSON, a character cut off at the very end is a truncated body, not another encoding. */
function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += SLICE_SIZE) {
      decoder.decode(bytes.subarray(at, at + SLICE_SIZE), { stream: true });
    }
    if (!startsContainer(bytes)) decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** One damaged byte must not turn every other accent into two wrong letters. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder()
    .decode(bytes.subarray(0, SLICE_SIZE))
    .replace(/[\0-~]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.6;
}

function* textOf(bytes: Uint8Array, encoding: string): Generator<string> {
  if (encoding.startsWith('utf-32')) return yield* utf32TextOf(bytes, encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding);
  for (let at = 0; at < bytes.length; at += SLICE_SIZE) {
    yield decoder.decode(bytes.subarray(at, at + SLICE_SIZE), { stream: true });
  }
  yield decoder.decode();
}

/** TextDecoder does not know UTF-32. */
function* utf32TextOf(bytes: Uint8Array, littleEndian: boolean): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points: number[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
    if (at > 0 || point !== 0xfeff) points.push(point > 0x10ffff ? 0xfffd : point);
    if (points.length === 8192) yield String.fromCodePoint(...points.splice(0));
  }
  yield String.fromCodePoint(...points);
}
