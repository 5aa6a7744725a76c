import { decodeUtf8 } from '../bytes';
import { meaningOf } from '../token';

const PLACE_BITS = 12;
const SIZE = 1 << PLACE_BITS;
/** The longest key that is kept, with its quotes, in words of four bytes. */
const WORDS = 16;

/** Records repeat their keys, and decoding one costs ten times as much as recognising it. */
export class KeyCache {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #meanings = new Array<string>(SIZE).fill('');
  readonly #sizes = new Uint8Array(SIZE);
  readonly #spellings = new Int32Array(SIZE * WORDS);

  /** Three bytes past any key must be there to read. */
  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** What the key between two addresses, quotes included, means. */
  meaning(start: number, end: number): string {
    const whole = (end - start - 1) >> 2;
    if (whole >= WORDS) return meaningOf(decodeUtf8(this.#bytes, start, end));
    const view = this.#view;
    const spellings = this.#spellings;
    // The last word, without the bytes that follow the key.
    const last = view.getInt32(start + 4 * whole, true) << (8 * ((start - end) & 3));
    let hash = last;
    for (let word = 0; word < whole; word++) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ view.getInt32(start + 4 * word, true);
    }
    const place = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> (32 - PLACE_BITS);
    const kept = place * WORDS;

    let differences = (this.#sizes[place]! ^ (end - start)) | (spellings[kept + whole]! ^ last);
    for (let word = 0; word < whole; word++) {
      differences |= spellings[kept + word]! ^ view.getInt32(start + 4 * word, true);
    }
    if (differences === 0) return this.#meanings[place]!;
    for (let word = 0; word < whole; word++) {
      spellings[kept + word] = view.getInt32(start + 4 * word, true);
    }
    spellings[kept + whole] = last;
    this.#sizes[place] = end - start;
    return (this.#meanings[place] = meaningOf(decodeUtf8(this.#bytes, start, end)));
  }
}
