const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const RECORD_SEPARATOR = 0x1e;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const APOSTROPHE = 0x27;
export const OPEN_PARENTHESIS = 0x28;
export const CLOSE_PARENTHESIS = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const CAPITAL_I = 0x49;
export const CAPITAL_N = 0x4e;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const BACKTICK = 0x60;
export const SMALL_E = 0x65;
export const SMALL_T = 0x74;
export const SMALL_X = 0x78;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array, start?: number, end?: number): string {
  return decoder.decode(start === undefined ? bytes : bytes.subarray(start, end));
}

const encoder = new TextEncoder();

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function isOpener(byte: number | undefined): boolean {
  return byte === OPEN_BRACE || byte === OPEN_BRACKET;
}

export function isCloser(byte: number | undefined): boolean {
  return byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
}

export function closerOf(opener: number): number {
  return opener === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
}

export function isWhitespace(byte: number | undefined): boolean {
  return byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB;
}

/** A quicker test for valid text. Outside strings, its only bytes past ASCII are a byte order mark. */
export function isBlank(byte: number): boolean {
  return byte <= SPACE || byte >= 0x80;
}

/** Moves `at` back to the first byte of the character that it is in. */
export function characterStart(bytes: Uint8Array, at: number): number {
  const earliest = Math.max(at - 3, 0);
  for (let start = at; start >= earliest; start--) {
    if (((bytes[start] ?? 0) & 0xc0) !== 0x80) return start;
  }
  return at;
}

/** The index just past the string that opens at `start`. */
export function stringEnd(bytes: Uint8Array, start: number): number {
  let at = start + 1;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at + 1;
}

/** The index just past the number or literal that starts at `start`, in valid text. */
export function wordEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (first >= 0x61) return start + (first === 0x66 ? 'false'.length : 'true'.length);
  // Following the grammar matters on the last row before a problem, as in `[1-2]`.
  let at = digitsEnd(bytes, start + 1);
  if (bytes[at] === POINT) at = digitsEnd(bytes, at + 1);
  return ((bytes[at] ?? 0) | 0x20) === SMALL_E ? digitsEnd(bytes, at + 2) : at;
}

function digitsEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && bytes[at]! >= 0x30 && bytes[at]! <= 0x39) at++;
  return at;
}
