import { writeUtf8 } from './utf8';

type Bytes = Uint8Array<ArrayBuffer>;

const NOT_ASCII = /[\u0080-\uffff]/;
const SINGLE_BYTE = /^(windows-|iso-8859-|koi8-|ibm866|macintosh|x-mac-)/i;

/**
 * Turns the page's text back into UTF-8, piece by piece. Chrome reads `text/plain` without a
 * charset in a legacy encoding, so that `é` arrives as `Ã©`. When given that encoding, the encoder
 * undoes it, provided that the first bytes outside ASCII turn out to be UTF-8.
 */
export class TextToBytes {
  /** The text holds U+FFFD, which may stand for bytes that Chrome could not decode. */
  sawReplacement = false;
  /** The text holds more than ASCII and was taken as Chrome decoded it. */
  keptDecoding = false;

  #byteOf: Uint8Array | undefined;
  #undoing = false;
  #held = '';
  #scratch = new Uint8Array();

  constructor(suspectCharset?: string) {
    if (suspectCharset && SINGLE_BYTE.test(suspectCharset)) this.#byteOf = invert(suspectCharset);
  }

  /** The bytes are valid until the next call. */
  encode(piece: string, last = false): Bytes {
    const text = this.#held + piece;
    this.#held = '';
    this.sawReplacement ||= text.includes('\ufffd');
    if (this.#byteOf && NOT_ASCII.test(text)) return this.#undo(text, this.#byteOf, last);
    const endsInsidePair = !last && /[\ud800-\udbff]/.test(text.slice(-1));
    if (endsInsidePair) this.#held = text.slice(-1);
    return this.#toBytes(endsInsidePair ? text.slice(0, -1) : text, last);
  }

  /** Encoding into a reused buffer is several times quicker than making a Blob from a string. */
  #toBytes(text: string, last: boolean): Bytes {
    if (this.#scratch.length < text.length * 3) this.#scratch = new Uint8Array(text.length * 3);
    const written = writeUtf8(text, this.#scratch);
    this.keptDecoding ||= written > text.length;
    const bytes = this.#scratch.subarray(0, written);
    if (last) this.#scratch = new Uint8Array();
    return bytes;
  }

  #undo(text: string, byteOf: Uint8Array, last: boolean): Bytes {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++)
      bytes[index] = byteOf[text.charCodeAt(index)]!;
    if (this.#undoing) return bytes;

    const asUtf8 = decodeStrictly(bytes, last);
    if (asUtf8 === undefined) {
      this.#byteOf = undefined;
      return this.encode(text, last);
    }
    this.#undoing = NOT_ASCII.test(asUtf8);
    if (this.#undoing) return bytes;
    // The piece ends inside its first wide character, which proves nothing yet.
    this.#held = text.slice(asUtf8.length);
    return bytes.subarray(0, asUtf8.length);
  }
}

function decodeStrictly(bytes: Uint8Array, last: boolean): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: !last });
  } catch {
    return undefined;
  }
}

/** For each UTF-16 code unit, the byte that a single-byte encoding decodes to it. */
function invert(charset: string): Uint8Array {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(charset).decode(everyByte);
  const byteOf = new Uint8Array(0x10000);
  for (const byte of everyByte) byteOf[characters.charCodeAt(byte)] = byte;
  return byteOf;
}

/** In x-user-defined, the low half of each character is the byte that it came from. */
export function userDefinedBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
