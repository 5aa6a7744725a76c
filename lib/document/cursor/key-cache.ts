import { BACKSLASH, decodeUtf8 } from '../bytes';
import { meaningOf } from '../token';

const SIZE = 4096;
const LONGEST_KEY = 64;

/** Records repeat their keys, and decoding one costs ten times as much as recognising it. */
export class KeyCache {
  readonly #keys = new Array<string>(SIZE).fill('');

  /** What the key between two addresses, quotes included, means. */
  meaning(bytes: Uint8Array, start: number, end: number): string {
    const length = end - start - 2;
    if (length > LONGEST_KEY) return meaningOf(decodeUtf8(bytes, start, end));
    let hash = length;
    let isPlain = true;
    for (let at = start + 1; at < end - 1; at++) {
      const byte = bytes[at]!;
      hash = (Math.imul(hash, 31) + byte) | 0;
      if (byte >= 0x80 || byte === BACKSLASH) isPlain = false;
    }
    if (!isPlain) return meaningOf(decodeUtf8(bytes, start, end));
    const place = (hash ^ (hash >>> 12)) & (SIZE - 1);
    const known = this.#keys[place]!;
    if (known.length === length && spells(bytes, start + 1, known)) return known;
    return (this.#keys[place] = decodeUtf8(bytes, start + 1, end - 1));
  }
}

function spells(bytes: Uint8Array, start: number, text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    if (bytes[start + at] !== text.charCodeAt(at)) return false;
  }
  return true;
}
