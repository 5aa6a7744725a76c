import { DecodeError } from './finding';

/** One byte of input can become twenty of JSON, so output that is held has a limit. */
export const MAX_OUTPUT = 2 * 1024 ** 3;
const PART_SIZE = 1 << 20;
const SHORT = 64;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const ESCAPES = Array.from({ length: 256 }, (_, byte) => {
  const spelled = JSON.stringify(String.fromCharCode(byte)).slice(1, -1);
  return spelled.length > 1 ? spelled : '';
});
const NEEDS_ESCAPE = Uint8Array.from(ESCAPES, (escape) => escape.length);
/** Room is made for this much of a string at a time. */
const RUN = 4096;
const encoder = new TextEncoder();

/** Collects JSON as UTF-8 in parts, so that no string or buffer has to hold all of it. */
export class JsonWriter {
  private readonly full: Uint8Array[] = [];
  private fullLength = 0;
  private taken = 0;
  private partSize = SHORT;
  private part = new Uint8Array(SHORT);
  private used = 0;

  /** Of all that has been written, taken or not. */
  get length(): number {
    return this.fullLength + this.used;
  }

  ascii(text: string): void {
    this.reserve(text.length);
    for (let at = 0; at < text.length; at++) this.part[this.used++] = text.charCodeAt(at);
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.used += encoder.encodeInto(text, this.part.subarray(this.used)).written;
  }

  /** UTF-8 that is JSON already. */
  copy(bytes: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    this.part.set(bytes.subarray(start, end), this.used);
    this.used += end - start;
  }

  /** In strict JSON a line break is only ever between tokens, so it can be left out. */
  copyOnOneLine(bytes: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      if (byte !== 0x0a && byte !== 0x0d) this.part[this.used++] = byte;
    }
  }

  /** UTF-8, as the inside of a JSON string. */
  escaped(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const end = Math.min(bytes.length, at + RUN);
      this.reserve(end - at);
      const { part } = this;
      let { used } = this;
      while (at < end && !NEEDS_ESCAPE[bytes[at]!]) part[used++] = bytes[at++]!;
      this.used = used;
      if (at < end) this.ascii(ESCAPES[bytes[at++]!]!);
    }
  }

  base64(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += 3) {
      const bits = (bytes[at]! << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
      this.reserve(4);
      for (let digit = 0; digit < 4; digit++) {
        const isPadding = at + digit > bytes.length;
        const sextet = (bits >> (18 - 6 * digit)) & 63;
        this.part[this.used++] = isPadding ? 0x3d : BASE64.charCodeAt(sextet);
      }
    }
  }

  /** Hands over what has not been taken yet, up to a length of the whole output. */
  take(upTo = this.length): Uint8Array[] {
    this.endPart();
    const parts: Uint8Array[] = [];
    while (this.taken < upTo) {
      const first = this.full.shift()!;
      const part = first.subarray(0, upTo - this.taken);
      if (part.length < first.length) this.full.unshift(first.subarray(part.length));
      parts.push(part);
      this.taken += part.length;
    }
    return parts;
  }

  private reserve(size: number): void {
    if (this.used + size <= this.part.length) return;
    if (this.length - this.taken > MAX_OUTPUT) throw new DecodeError('output-too-large', 0);
    this.endPart();
    this.partSize = Math.min(this.partSize * 2, PART_SIZE);
    this.part = new Uint8Array(Math.max(size, this.partSize));
  }

  private endPart(): void {
    if (this.used === 0) return;
    this.full.push(this.part.subarray(0, this.used));
    this.fullLength += this.used;
    this.part = this.part.subarray(this.used);
    this.used = 0;
  }
}
