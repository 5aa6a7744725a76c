import { DecodeError } from '../finding';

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
  | { kind: 'array' | 'map' | 'tag'; opening: string; count: number }
  | { kind: 'break' };

export type ReadItem = (input: Input) => Item;

/** A cursor that never reads, or lets anything be allocated, past the end of the input. */
export class Input {
  at = 0;
  /** Where the item that is being read starts. */
  start = 0;
  readonly view: DataView;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  /** Moves past a field, and tells where it starts. */
  field(size: number): number {
    if (size > this.left) throw this.error('binary-truncated');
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
    return this.view.getUint8(this.field(1));
  }

  peek(): number | undefined {
    return this.bytes[this.at];
  }

  take(length: number | bigint): Uint8Array {
    return this.bytes.subarray(this.field(this.claim(length)), this.at);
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
    return new DecodeError(code, this.start, { offset: this.start, ...values });
  }

  unexpected(): DecodeError {
    const byte = this.bytes[this.start]!.toString(16).padStart(2, '0');
    return this.error('binary-unexpected-byte', { byte });
  }

  private claim(length: number | bigint): number {
    if (length <= this.left) return Number(length);
    throw this.error('binary-length', { claimed: String(length), left: this.left });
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
