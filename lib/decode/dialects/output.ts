import { LINE_FEED, RETURN } from './ascii';

const encoder = new TextEncoder();

/** JSON text that is being written. Lowering `length` takes back what came after. */
export class Output {
  length = 0;
  #bytes: Uint8Array;

  constructor(expectedLength: number) {
    this.#bytes = new Uint8Array(expectedLength + 64);
  }

  write(text: string): void {
    this.#reserve(text.length * 3);
    if (text.length === 1 && text < '\x80') this.#bytes[this.length++] = text.charCodeAt(0);
    else if (text) this.length += encoder.encodeInto(text, this.#rest()).written;
  }

  copy(source: Uint8Array, start: number, end: number): void {
    this.#reserve(end - start);
    this.#bytes.set(source.subarray(start, end), this.length);
    this.length += end - start;
  }

  /** In strict JSON a line break is only ever between tokens, so it can be left out. */
  copyOnOneLine(source: Uint8Array, start: number, end: number): void {
    this.#reserve(end - start);
    const bytes = this.#bytes;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const byte = source[at]!;
      if (byte !== LINE_FEED && byte !== RETURN) bytes[length++] = byte;
    }
    this.length = length;
  }

  parts(): Uint8Array[] {
    return [this.#bytes.subarray(0, this.length)];
  }

  #rest(): Uint8Array {
    return this.#bytes.subarray(this.length);
  }

  #reserve(count: number): void {
    if (this.length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.ceil((this.length + count) * 1.5));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
  }
}
