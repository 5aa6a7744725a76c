import { decodeUtf8, isCloser, isOpener, OPEN_BRACE } from '../../document/bytes';
import type { ByteSource } from '../../document/source';
import { meaningOf } from '../../document/token';
import { DEFAULT_MAX_PATHS, DEFAULT_SAMPLE } from './limits';
import { noteScalar, typeOfScalar } from './scalars';
import type { Inference, Place, Shape, ShapeType, Statistics } from './shape';
import { eachToken, type Visitor } from '../../document/tokenizer';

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
  place: Place | undefined;
}

/** A key that has been read. Its value comes next. */
interface Member {
  key: string;
  shape: Shape | undefined;
  isRepeat: boolean;
}

const INDENT = 2;
const IGNORED: Member = { key: '', shape: undefined, isRepeat: false };

/** The one shape of a valid document, in a single pass that holds only the shape. */
export function inferShape(source: ByteSource, options: InferOptions = {}): Inference {
  const { sample = DEFAULT_SAMPLE, maxPaths = DEFAULT_MAX_PATHS, onProgress } = options;
  const inferrer = new Inferrer(source, sample, maxPaths);
  eachToken(source, inferrer, onProgress);
  return inferrer.finish(source.size);
}

function emptyShape(offset: number): Shape {
  return {
    count: 0,
    types: {},
    integerBits: 0,
    numericStrings: 0,
    examples: [],
    bytes: 0,
    skippedBytes: 0,
    offset,
    place: undefined,
  };
}

/** This runs for every value, and a computed property would be slower. */
function tally(counts: Statistics['counts'], type: ShapeType): void {
  if (type === 'string') counts.string++;
  else if (type === 'integer') counts.integer++;
  else if (type === 'object') counts.object++;
  else if (type === 'float') counts.float++;
  else if (type === 'array') counts.array++;
  else if (type === 'boolean') counts.boolean++;
  else counts.null++;
}

class Inferrer implements Visitor {
  readonly #source: ByteSource;
  readonly #sample: number;
  readonly #maxPaths: number;
  /** The records, as if they were the items of an array. */
  readonly #records = emptyShape(0);
  readonly #outer: Frame[] = [];
  readonly #counts = { object: 0, array: 0, string: 0, integer: 0, float: 0, boolean: 0, null: 0 };
  /** The object in which each field was last seen, so that a duplicate key counts once. */
  readonly #lastOwners = new Map<Shape, Frame>();
  #frame: Frame = {
    shape: this.#records,
    isObject: false,
    start: 0,
    children: 0,
    place: undefined,
  };
  #member: Member | undefined;
  #bytes: Uint8Array = new Uint8Array();
  #base = 0;
  #keys = 0;
  #depth = 0;
  #minifiedSize = 0;
  #layoutSize = 0;
  #paths = 0;
  #sampled = false;
  #capped = false;

  constructor(source: ByteSource, sample: number, maxPaths: number) {
    this.#source = source;
    this.#sample = sample;
    this.#maxPaths = maxPaths;
  }

  enter(bytes: Uint8Array, base: number): void {
    this.#bytes = bytes;
    this.#base = base;
  }

  read(start: number, end: number): void {
    this.#minifiedSize += end - start;
    if (isCloser(this.#bytes[start]!)) this.#close(end);
    else if (this.#frame.isObject && !this.#member) this.#readKey(start, end);
    else this.#readValue(start, end);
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

  #readKey(start: number, end: number): void {
    // A colon, and in the pretty text a space.
    this.#minifiedSize++;
    this.#layoutSize++;
    this.#keys++;
    const { shape: object } = this.#frame;
    this.#member = IGNORED;
    if (!object) return;
    const [bytes, base] = [this.#bytes, this.#base];
    const isWhole = end <= bytes.length;
    const token = isWhole
      ? bytes.subarray(start, end)
      : this.#source.read(base + start, base + end);
    const key = meaningOf(decodeUtf8(token));
    let shape = object.fields?.get(key);
    if (!shape) {
      shape = this.#newPath(base + start);
      if (shape) (object.fields ??= new Map()).set(key, shape);
    }
    const isRepeat = shape !== undefined && this.#lastOwners.get(shape) === this.#frame;
    if (shape) this.#lastOwners.set(shape, this.#frame);
    this.#member = { key, shape, isRepeat };
  }

  #readValue(start: number, end: number): void {
    const bytes = this.#bytes;
    const offset = this.#base + start;
    const frame = this.#frame;
    const member = this.#member;
    const shape = member ? member.shape : this.#itemShape(start);
    const place = shape && { container: frame.place, step: member ? member.key : frame.children };
    this.#member = undefined;
    // A comma or, between records, a line feed; and in the pretty text an indented line.
    if (frame.children++ > 0) this.#minifiedSize++;
    if (this.#outer.length > 0) this.#layoutSize += 1 + INDENT * this.#outer.length;

    const opens = isOpener(bytes[start]!);
    const isObject = bytes[start] === OPEN_BRACE;
    const container: ShapeType = isObject ? 'object' : 'array';
    const type = opens ? container : typeOfScalar(bytes, start, end);
    tally(this.#counts, type);
    if (shape) {
      if (!member?.isRepeat && shape.count++ === 0) Object.assign(shape, { offset, place });
      shape.types[type] = (shape.types[type] ?? 0) + 1;
    }
    if (opens) {
      this.#depth = Math.max(this.#depth, this.#outer.push(frame));
      this.#frame = { shape, isObject, start: offset, children: 0, place };
    } else if (shape) {
      shape.bytes += end - start;
      noteScalar(shape, type, bytes.subarray(start, end));
    } else {
      this.#noteSkipped(end - start);
    }
  }

  /** For a value without a shape that has just ended. */
  #noteSkipped(size: number): void {
    const { shape, isObject, children } = this.#frame;
    if (shape && !isObject && children > this.#sample) shape.skippedBytes += size;
  }

  #itemShape(start: number): Shape | undefined {
    const { shape: array, children } = this.#frame;
    if (!array) return undefined;
    if (children < this.#sample) return (array.items ??= this.#newPath(this.#base + start));
    this.#sampled = true;
    return undefined;
  }

  #close(end: number): void {
    const { shape, isObject, start, children } = this.#frame;
    const size = this.#base + end - start;
    this.#frame = this.#outer.pop()!;
    if (children > 0) this.#layoutSize += 1 + INDENT * this.#outer.length;
    if (!shape) return this.#noteSkipped(size);
    shape.bytes += size;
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
