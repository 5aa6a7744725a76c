import { COLON, COMMA, isBlank, isCloser, isOpener, QUOTE, stringEnd, wordEnd } from './bytes';

/** Where the next bracket, key or scalar of valid text starts; after the last, the text's end. */
export function nextToken(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length) {
    const byte = bytes[at]!;
    if (!isBlank(byte) && byte !== COMMA && byte !== COLON) break;
    at++;
  }
  return at;
}

/** The index just past the token at `start`. */
export function tokenEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (first === QUOTE) return stringEnd(bytes, start);
  return isOpener(first) || isCloser(first) ? start + 1 : wordEnd(bytes, start);
}
