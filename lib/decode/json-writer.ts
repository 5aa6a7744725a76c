import { DecodeError } from './finding';

/** One byte of input can become twenty of JSON, so the output has a limit of its own. */
const MAX_OUTPUT = 2 * 1024 ** 3;
const PART_SIZE = 1 << 20;
const SHORT = 64;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const ESCAPES = Array.from({ length: 256 }, (_, byte) => {
  const spelled = JSON.stringify(String.fromCharCode(byte)).slice(1, -1);
  return spelled.length > 1 ? spelled : '';
});
const encoder = new TextEncoder();

/** Collects JSON as UTF-8 in parts, so that no string or buffer has to hold all of it. */
export class JsonWriter {
  private readonly full: Uint8Array[] = [];
  private fullLength = 0;
  private part = new Uint8Array(SHORT);
  private used = 0;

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
    for (let at = 0; at < bytes.length; at++) {
      const escape = ESCAPES[bytes[at]!];
      if (escape) this.ascii(escape);
      else {
        this.reserve(1);
        this.part[this.used++] = bytes[at]!;
      }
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

  /** What has been written, up to a length. */
  parts(length = this.length): Uint8Array[] {
    const parts: Uint8Array[] = [];
    for (const part of [...this.full, this.part]) {
      if (length <= 0) break;
      if (part.length > 0) parts.push(part.subarray(0, length));
      length -= part.length;
    }
    return parts;
  }

  private reserve(size: number): void {
    if (this.used + size <= this.part.length) return;
    if (this.length > MAX_OUTPUT) throw new DecodeError('output-too-large', 0);
    this.full.push(this.part.subarray(0, this.used));
    this.fullLength += this.used;
    this.part = new Uint8Array(Math.max(size, Math.min(this.part.length * 2, PART_SIZE)));
    this.used = 0;
  }
}
