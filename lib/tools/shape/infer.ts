import { RECORDS, type Cursor, type Node } from '../../document/cursor/cursor';
import { Milestones, type Pass } from '../resumable';
import { DEFAULT_MAX_PATHS } from './limits';
import { exceedsDouble, integerBitsOf, isNumericString, noteExample } from './scalars';
import type { Inference, Place, Shape, ShapeType, Statistics } from './shape';

export interface InferOptions {
  maxPaths?: number;
  /** The root is a node of a larger document. Offsets then count from it, and the size is its own. */
  isPart?: boolean;
  /** Find `exceedsDouble`, which costs a conversion for each long fraction. */
  checksFractions?: boolean;
}

/** An open container. It has no shape where it lies past the limit on paths. */
interface Frame {
  node: Node;
  end: number;
  shape: Shape | undefined;
  isObject: boolean;
  /** How many containers enclose its children. The array of JSON Lines is not one. */
  depth: number;
  children: number;
  place: Place | undefined;
  outer: Frame | undefined;
}

const INDENT = 2;

function emptyShape(): Shape {
  return {
    count: 0,
    types: { object: 0, array: 0, string: 0, integer: 0, float: 0, boolean: 0, null: 0 },
    fields: undefined,
    items: undefined,
    lengths: undefined,
    integerBits: 0,
    exceedsDouble: false,
    numericStrings: 0,
    examples: [],
    bytes: 0,
    offset: 0,
    place: undefined,
    lastOwner: RECORDS,
  };
}

function isContainer(type: ShapeType): boolean {
  return type === 'object' || type === 'array';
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

/** Finds the one shape of the cursor's root, in a single pass that holds only the shape. */
export class Inferrer {
  /** The shape of what has been read so far. */
  readonly root = emptyShape();
  readonly #cursor: Cursor;
  readonly #origin: number;
  readonly #size: number;
  readonly #maxPaths: number;
  readonly #checksFractions: boolean;
  readonly #counts = emptyShape().types;
  #frame: Frame | undefined;
  #keys = 0;
  #depth = 0;
  #minifiedSize = 0;
  #layoutSize = 0;
  #paths = 1;
  #capped = false;

  constructor(cursor: Cursor, options: InferOptions = {}) {
    const { maxPaths = DEFAULT_MAX_PATHS, isPart = false, checksFractions = false } = options;
    this.#cursor = cursor;
    this.#origin = isPart ? cursor.root : 0;
    this.#size = isPart ? cursor.endOf(cursor.root) - cursor.root : cursor.source.size;
    this.#maxPaths = maxPaths;
    this.#checksFractions = checksFractions;
  }

  *read(): Pass<Inference> {
    const { root } = this.#cursor;
    const milestones = new Milestones(this.#cursor, root);
    let node = this.#readUntil(milestones, this.#begin(root));
    for (; node !== undefined; node = this.#readUntil(milestones, node)) {
      yield milestones.pass(node);
    }
    const statistics: Statistics = {
      counts: this.#counts,
      keys: this.#keys,
      depth: this.#depth,
      size: this.#size,
      prettySize: this.#minifiedSize + this.#layoutSize,
      minifiedSize: this.#minifiedSize,
    };
    return { root: this.root, paths: this.#paths, capped: this.#capped, statistics };
  }

  /** Reads the root itself, and gives its first child. */
  #begin(node: Node): Node | undefined {
    const shape = this.root;
    shape.count = 1;
    if (node === RECORDS) {
      shape.types.array = 1;
      shape.bytes = this.#size;
      this.#open(node, this.#size, 'array', shape, undefined, 0);
    } else {
      shape.offset = node - this.#origin;
      shape.place = { container: undefined, step: 0 };
      const end = this.#cursor.endOf(node);
      const type = this.#readValue(node, end, shape);
      if (isContainer(type)) this.#open(node, end, type, shape, shape.place, 1);
    }
    return this.#cursor.firstChild(node);
  }

  /** Reads on from a child of the open container. Gives where it paused, or undefined at the end. */
  #readUntil(milestones: Milestones, from: Node | undefined): Node | undefined {
    const cursor = this.#cursor;
    let node = from;
    for (let frame = this.#frame; frame; frame = this.#frame) {
      if (node === undefined) {
        this.#close(frame);
        if (frame.outer) node = cursor.nodeFrom(frame.end);
      } else if (milestones.isDue(node)) {
        return node;
      } else {
        node = cursor.nodeFrom(this.#readChild(frame, node));
      }
    }
    return undefined;
  }

  /** Gives the offset to read on from: inside a container, or past any other value. */
  #readChild(frame: Frame, node: Node): number {
    const step = frame.isObject ? this.#readKey(node) : frame.children;
    const shape = frame.shape && this.#shapeAt(frame.shape, step);
    // A comma or, between records, a line feed; and in the pretty text an indented line.
    if (frame.children++ > 0) this.#minifiedSize++;
    if (frame.depth > 0) this.#layoutSize += 1 + INDENT * frame.depth;

    if (shape && !(frame.isObject && shape.lastOwner === frame.node)) {
      shape.lastOwner = frame.node;
      if (shape.count++ === 0) {
        shape.offset = node - this.#origin;
        shape.place = { container: frame.place, step };
      }
    }
    const end = this.#cursor.endOf(node);
    const type = this.#readValue(node, end, shape);
    if (!isContainer(type)) return end;
    this.#open(node, end, type, shape, shape && { container: frame.place, step }, frame.depth + 1);
    return node + 1;
  }

  #readKey(node: Node): string {
    const key = this.#cursor.keyOf(node);
    // With its colon, and in the pretty text a space.
    this.#minifiedSize += this.#cursor.keySize + 1;
    this.#layoutSize++;
    this.#keys++;
    return key;
  }

  /** Counts a value, but not what is inside it. */
  #readValue(node: Node, end: number, shape: Shape | undefined): ShapeType {
    const cursor = this.#cursor;
    const kind = cursor.kindOf(node);
    const type = kind === 'number' ? this.#readNumber(node, end, shape) : kind;
    tally(this.#counts, type);
    this.#minifiedSize += isContainer(type) ? 2 : end - node;
    if (!shape) return type;
    tally(shape.types, type);
    shape.bytes += end - node;
    if (type === 'string' && isNumericString(cursor, node, end)) shape.numericStrings++;
    if (!isContainer(type)) noteExample(shape, cursor, node, end);
    return type;
  }

  #readNumber(node: Node, end: number, shape: Shape | undefined): ShapeType {
    const cursor = this.#cursor;
    const bits = integerBitsOf(cursor, node, end);
    if (bits === 0) {
      if (shape && this.#checksFractions)
        shape.exceedsDouble ||= exceedsDouble(cursor.read(node, end));
      return 'float';
    }
    if (shape && bits > shape.integerBits) shape.integerBits = bits;
    return 'integer';
  }

  #open(
    node: Node,
    end: number,
    type: ShapeType,
    shape: Shape | undefined,
    place: Place | undefined,
    depth: number,
  ): void {
    const isObject = type === 'object';
    this.#frame = { node, end, shape, isObject, depth, children: 0, place, outer: this.#frame };
    this.#depth = Math.max(this.#depth, depth);
  }

  #close({ shape, isObject, depth, children, outer }: Frame): void {
    this.#frame = outer;
    if (children > 0 && depth > 0) this.#layoutSize += 1 + INDENT * (depth - 1);
    if (!shape || isObject) return;
    const lengths = (shape.lengths ??= { least: children, most: children, total: 0 });
    lengths.least = Math.min(lengths.least, children);
    lengths.most = Math.max(lengths.most, children);
    lengths.total += children;
  }

  #shapeAt(container: Shape, step: string | number): Shape | undefined {
    if (typeof step === 'number') return (container.items ??= this.#newPath());
    let shape = container.fields?.get(step);
    if (shape) return shape;
    shape = this.#newPath();
    if (shape) (container.fields ??= new Map()).set(step, shape);
    return shape;
  }

  #newPath(): Shape | undefined {
    this.#capped ||= this.#paths >= this.#maxPaths;
    if (this.#capped) return undefined;
    this.#paths++;
    return emptyShape();
  }
}
