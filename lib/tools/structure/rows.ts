import { toJsonPath, toPointer, type Path } from '../../document/path';
import type { Place, Shape, ShapeType } from '../shape/shape';

/** One path of the shape. Plain data: it holds no other row. */
export interface PathRow {
  /** JSONPath, in which `[*]` stands for an array's items. */
  path: string;
  /** How much of `path` is its last step. */
  stepLength: number;
  /** Of the first value at this path, which starts at `offset`. */
  pointer: string;
  offset: number;
  /** The commonest first. */
  types: [type: ShapeType, count: number][];
  /** For a field that some objects lack: the share of those that have it. */
  presence?: number;
  nullable: boolean;
  lengths?: { least: number; most: number; mean: number };
  /** Example values as spelled, or an object's first keys. */
  preview: string;
  bytes: number;
}

/** A row, with the shape that it describes. */
export interface Entry {
  row: PathRow;
  shape: Shape;
  key?: string;
}

interface Pending extends Pick<PathRow, 'path' | 'stepLength' | 'presence'> {
  shape: Shape;
  key?: string;
}

/** What is kept of a longer path. Unshortened, the paths of deep nesting take quadratic space. */
const HEAD_LENGTH = 100;
const TAIL_LENGTH = 300;
const PREVIEW_KEYS = 5;
const KEY_LENGTH = 40;

/** Every path, each followed by those under it. `base` is where the root lies in the document. */
export function listPaths(root: Shape, base: Path): Entry[] {
  const entries: Entry[] = [];
  const pointerTo = pointersFrom(root.place, shorten(toPointer(base)));
  const path = shorten(toJsonPath(base));
  const pending: Pending[] = [{ shape: root, path, stepLength: path.length }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    entries.push({
      row: rowOf(next, pointerTo(next.shape.place)),
      shape: next.shape,
      key: next.key,
    });
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
  return entries;
}

/** The types that were seen at a path, with their counts. */
export function typesIn({ types }: Shape): PathRow['types'] {
  return (Object.entries(types) as PathRow['types']).filter(([, count]) => count > 0);
}

export function countOf({ types }: PathRow): number {
  return types.reduce((total, [, count]) => total + count, 0);
}

/** The first keys of an object, quoted, with an ellipsis if there are more. */
export function nameKeys(keys: readonly string[], limit = PREVIEW_KEYS): string {
  const names = keys.slice(0, limit).map((key) => {
    const name = JSON.stringify(key.slice(0, KEY_LENGTH));
    return key.length > KEY_LENGTH ? `${name.slice(0, -1)}…"` : name;
  });
  return [...names, ...(keys.length > limit ? ['…'] : [])].join(', ');
}

function rowOf({ shape, path, stepLength, presence }: Pending, pointer: string): PathRow {
  const { types, lengths, fields, examples, offset } = shape;
  const keys = fields ? [`{${nameKeys([...fields.keys()])}}`] : [];
  return {
    path,
    stepLength,
    pointer,
    offset,
    types: typesIn(shape).sort((one, other) => other[1] - one[1]),
    presence,
    nullable: types.null > 0,
    lengths: lengths && {
      least: lengths.least,
      most: lengths.most,
      mean: lengths.total / types.array,
    },
    preview: [...keys, ...examples].join(', '),
    bytes: shape.bytes,
  };
}

function childrenOf({ shape, path }: Pending): Pending[] {
  const after = (step: string): Pick<Pending, 'path' | 'stepLength'> => ({
    path: shorten(path + step),
    stepLength: Math.min(step.length, TAIL_LENGTH),
  });
  const objects = shape.types.object;
  const children = [...(shape.fields ?? [])].map(([key, field]): Pending => {
    const presence = field.count < objects ? field.count / objects : undefined;
    return { shape: field, key, ...after(toJsonPath([key]).slice(1)), presence };
  });
  if (shape.items) children.push({ shape: shape.items, ...after('[*]') });
  return children;
}

/** Places share their containers, so each pointer is made from the one before it. */
function pointersFrom(root: Place | undefined, rootPointer: string): (place?: Place) => string {
  const known = new Map([[root, rootPointer]]);
  return (place) => {
    const unknown: Place[] = [];
    for (; !known.has(place); place = place!.container) unknown.push(place!);
    let pointer = known.get(place)!;
    for (const each of unknown.reverse()) {
      pointer = shorten(pointer + toPointer([each.step]));
      known.set(each, pointer);
    }
    return pointer;
  };
}

function shorten(text: string): string {
  if (text.length <= HEAD_LENGTH + TAIL_LENGTH) return text;
  return `${text.slice(0, HEAD_LENGTH)}…${text.slice(-TAIL_LENGTH)}`.toWellFormed();
}
