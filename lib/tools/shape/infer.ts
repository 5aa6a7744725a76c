import { decodeUtf8, isCloser, isOpener, OPEN_BRACE } from '../../document/bytes';
import type { ByteSource } from '../../document/source';
import { meaningOf } from '../../document/token';
import { noteScalar, typeOfScalar } from './scalars';
import type { Inference, Shape, ShapeType, Statistics } from './shape';
import { eachToken } from './tokens';

export interface InferOptions {
  /** How many items of each array to look at, from its start. Infinity for all. */
  sample?: number;
  maxPaths?: number;
  onProgress?: (fraction: number) => void;
}

/** An open container. It has no shape where it lies outside the sample or past the cap. */
interface Frame {
  shape: Shape | undefined;
  isObject: boolean;
  start: number;
  children: number;
  /** The key has been read, and its value comes next. */
  member?: { shape: Shape | undefined; isRepeat: boolean };
}

const INDENT = 2;

/** The one shape of a valid document, in a single pass that holds only the shape. */
export function inferShape(source: ByteSource, options: InferOptions = {}): Inference {
  const inferrer = new Inferrer(options.sample ?? 1000, options.maxPaths ?? 200_000);
  eachToken(source, (token, offset) => inferrer.read(token, offset), options.onProgress);
  return inferrer.finish(source.size);
}

function emptyShape(offset: number): Shape {
  return { count: 0, types: {}, integerBits: 0, numericStrings: 0, examples: [], bytes: 0, offset };
}

class Inferrer {
  readonly #sample: number;
  readonly #maxPaths: number;
  /** The records, as if they were the items of an array. */
  readonly #records = emptyShape(0);
  readonly #outer: Frame[] = [];
  readonly #counts = { object: 0, array: 0, string: 0, integer: 0, float: 0, boolean: 0, null: 0 };
  /** The object in which each field was last seen, so that a duplicate key counts once. */
  readonly #lastOwners = new Map<Shape, Frame>();
  #frame: Frame = { shape: this.#records, isObject: false, start: 0, children: 0 };
  #keys = 0;
  #depth = 0;
  #minifiedSize = 0;
  #layoutSize = 0;
  #paths = 0;
  #sampled = false;
  #capped = false;

  constructor(sample: number, maxPaths: number) {
    this.#sample = sample;
    this.#maxPaths = maxPaths;
  }

  read(token: Uint8Array, offset: number): void {
    this.#minifiedSize += token.length;
    if (isCloser(token[0]!)) this.#close(offset + 1);
    else if (this.#frame.isObject && !this.#frame.member) this.#readKey(token, offset);
    else this.#readValue(token, offset);
  }

  finish(size: number): Inference {
    const records = this.#records;
    const { children } = this.#frame;
    const lengths = { least: children, most: children, total: children };
    const asArray: Shape = { ...records, count: 1, types: { array: 1 }, lengths, bytes: size };
    const statistics: Statistics = {
      counts: this.#counts,
      keys: this.#keys,
      depth: this.#depth,
      size,
      prettySize: this.#minifiedSize + this.#layoutSize,
      minifiedSize: this.#minifiedSize,
    };
    const root = (children === 1 && records.items) || asArray;
    return { root, paths: this.#paths, sampled: this.#sampled, capped: this.#capped, statistics };
  }

  #readKey(token: Uint8Array, offset: number): void {
    // A colon, and in the pretty text a space.
    this.#minifiedSize++;
    this.#layoutSize++;
    this.#keys++;
    const { shape: object } = this.#frame;
    const key = object && meaningOf(decodeUtf8(token));
    let shape = object?.fields?.get(key!);
    if (object && !shape) {
      shape = this.#newPath(offset);
      if (shape) (object.fields ??= new Map()).set(key!, shape);
    }
    const isRepeat = shape !== undefined && this.#lastOwners.get(shape) === this.#frame;
    if (shape) this.#lastOwners.set(shape, this.#frame);
    this.#frame.member = { shape, isRepeat };
  }

  #readValue(token: Uint8Array, offset: number): void {
    const frame = this.#frame;
    const shape = frame.member ? frame.member.shape : this.#itemShape(offset);
    const isRepeat = frame.member?.isRepeat;
    frame.member = undefined;
    // A comma or, between records, a line feed; and in the pretty text an indented line.
    if (frame.children++ > 0) this.#minifiedSize++;
    if (this.#outer.length > 0) this.#layoutSize += 1 + INDENT * this.#outer.length;

    const opens = isOpener(token[0]!);
    const isObject = token[0] === OPEN_BRACE;
    const container: ShapeType = isObject ? 'object' : 'array';
    const type = opens ? container : typeOfScalar(token);
    this.#counts[type]++;
    if (shape) {
      if (!isRepeat && shape.count++ === 0) shape.offset = offset;
      shape.types[type] = (shape.types[type] ?? 0) + 1;
    }
    if (opens) {
      this.#depth = Math.max(this.#depth, this.#outer.push(frame));
      this.#frame = { shape, isObject, start: offset, children: 0 };
    } else if (shape) {
      shape.bytes += token.length;
      noteScalar(shape, type, token);
    }
  }

  #itemShape(offset: number): Shape | undefined {
    const { shape: array, children } = this.#frame;
    if (!array) return undefined;
    if (children < this.#sample) return (array.items ??= this.#newPath(offset));
    this.#sampled = true;
    return undefined;
  }

  #close(end: number): void {
    const { shape, isObject, start, children } = this.#frame;
    this.#frame = this.#outer.pop()!;
    if (children > 0) this.#layoutSize += 1 + INDENT * this.#outer.length;
    if (!shape) return;
    shape.bytes += end - start;
    if (isObject) return;
    const lengths = (shape.lengths ??= { least: children, most: children, total: 0 });
    lengths.least = Math.min(lengths.least, children);
    lengths.most = Math.max(lengths.most, children);
    lengths.total += children;
  }

  #newPath(offset: number): Shape | undefined {
    this.#capped ||= this.#paths >= this.#maxPaths;
    if (this.#capped) return undefined;
    this.#paths++;
    return emptyShape(offset);
  }
}
