import { DecodeError } from '../finding';
import { MAX_DECODED_INPUT, type Stretch } from '../format';

/** One item of CBOR or MessagePack. A container's items follow it. */
export type Item =
  /** A number, `true`, `false` or `null`. */
  | { kind: 'literal'; json: string }
  /** An object that stands for a value that JSON lacks. */
  | { kind: 'form'; json: string }
  | { kind: 'text'; bytes: Uint8Array }
  /** `opening` is its object up to the base64 value. */
  | { kind: 'bytes'; opening: string; bytes: Uint8Array }
  /** `count` counts keys and values alike, and is Infinity where a `break` ends them. */
  | { kind: 'array' | 'map' | 'tag'; opening: string; count: number; tag?: number }
  | { kind: 'break' };

export type ReadItem = (input: Input) => Item;

/** Thrown where an item goes on in the next stretch of a stream. */
export class StretchEnded extends Error {}

/** A cursor that never reads, or lets anything be allocated, past the end of the input. */
export class Input {
  at = 0;
  /** Where the item that is being read starts. */
  start = 0;
  /** Where the next stretch has to start, should this one end first. */
  resumeAt = 0;
  /** Where these bytes start in the whole input. */
  readonly offset: number;
  readonly view: DataView;
  private readonly bytes: Uint8Array;
  private readonly isLast: boolean;
  private readonly size: number;

  constructor({ bytes, offset, isLast }: Stretch, size = Infinity) {
    this.bytes = bytes;
    this.offset = offset;
    this.isLast = isLast;
    this.size = isLast ? offset + bytes.length : size;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** In this stretch. */
  get left(): number {
    return this.bytes.length - this.at;
  }

  /** Moves past a field, and tells where it starts. */
  field(size: number): number {
    if (size > this.left) throw this.isLast ? this.error('binary-truncated') : new StretchEnded();
    this.at += size;
    return this.at - size;
  }

  unsigned(size: number): number | bigint {
    const at = this.field(size);
    if (size === 1) return this.view.getUint8(at);
    if (size === 2) return this.view.getUint16(at);
    return size === 4 ? this.view.getUint32(at) : this.view.getBigUint64(at);
  }

  byte(): number {
    return this.bytes[this.field(1)]!;
  }

  peek(): number | undefined {
    if (this.left === 0 && !this.isLast) throw new StretchEnded();
    return this.bytes[this.at];
  }

  take(length: number | bigint): Uint8Array {
    if (length > this.left) {
      this.claim(length);
      if (length > MAX_DECODED_INPUT)
        throw this.error('item-too-large', { limit: MAX_DECODED_INPUT });
    }
    return this.bytes.subarray(this.field(Number(length)), this.at);
  }

  /** Every item takes at least a byte, so a count is checked like a length. */
  container(kind: 'array' | 'map', length: number | bigint): Item {
    const count = Number(length) * (kind === 'map' ? 2 : 1);
    if (count !== Infinity && count > this.left)
      this.claim(BigInt(length) * (kind === 'map' ? 2n : 1n));
    return { kind, opening: kind === 'map' ? '{' : '[', count };
  }

  float(size: 4 | 8): Item {
    const at = this.field(size);
    return floatItem(size === 4 ? this.view.getFloat32(at) : this.view.getFloat64(at));
  }

  error(code: string, values?: Record<string, string | number>): DecodeError {
    const offset = this.offset + this.start;
    return new DecodeError(code, offset, { offset, ...values });
  }

  unexpected(): DecodeError {
    const byte = this.bytes[this.start]!.toString(16).padStart(2, '0');
    return this.error('binary-unexpected-byte', { byte });
  }

  private claim(length: number | bigint): void {
    const left = this.size - this.offset - this.at;
    if (length > left) throw this.error('binary-length', { claimed: String(length), left });
  }
}

export function literal(value: number | bigint | boolean | null): Item {
  return { kind: 'literal', json: String(value) };
}

export function bytesItem(bytes: Uint8Array): Item {
  return { kind: 'bytes', opening: '{"$bytes":', bytes };
}

/** A float always has a point or an exponent, so that it is not taken for an integer. */
export function floatItem(value: number): Item {
  if (!Number.isFinite(value)) return { kind: 'form', json: `{"$float":"${value}"}` };
  const digits = Object.is(value, -0) ? '-0' : String(value);
  const looksWhole = Number.isInteger(value) && !digits.includes('e');
  return { kind: 'literal', json: looksWhole ? `${digits}.0` : digits };
}
