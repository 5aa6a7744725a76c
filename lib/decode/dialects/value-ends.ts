import {
  BACKSLASH,
  isCloser,
  isOpener,
  isWhitespace,
  LINE_FEED,
  QUOTE,
} from '../../document/bytes';

/**
 * Finds where values that follow one another end, by their brackets and quotes alone. It keeps its
 * place between calls, so a value may be cut anywhere and no byte is read twice.
 */
export class ValueEnds {
  #depth = 0;
  #inside: 'nothing' | 'word' | 'string' | 'escape' = 'nothing';

  /** The index past the next value that ends from `start` on, or -1 once the bytes are used up. */
  next(bytes: Uint8Array, start: number): number {
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (this.#inside !== 'word') {
        if (this.#endsWith(byte)) return at + 1;
      } else if (isWhitespace(byte) || isOpener(byte) || byte === QUOTE) {
        this.#inside = 'nothing';
        return at;
      }
    }
    return -1;
  }

  #endsWith(byte: number): boolean {
    if (this.#inside === 'escape') this.#inside = 'string';
    else if (this.#inside === 'string') return this.#endsInString(byte);
    else if (byte === QUOTE) this.#inside = 'string';
    else if (isOpener(byte)) this.#depth++;
    else if (this.#depth > 0) return isCloser(byte) && --this.#depth === 0;
    else if (!isWhitespace(byte)) this.#inside = 'word';
    return false;
  }

  #endsInString(byte: number): boolean {
    if (byte === BACKSLASH) this.#inside = 'escape';
    if (byte !== QUOTE && byte !== LINE_FEED) return false;
    this.#inside = 'nothing';
    // No string holds a line feed: the value was cut short, and must not swallow those after it.
    if (byte === LINE_FEED) this.#depth = 0;
    return this.#depth === 0;
  }
}
