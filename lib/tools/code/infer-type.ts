import type { Cursor } from '../../document/cursor/cursor';
import { complete } from '../resumable';
import { Inferrer } from '../shape/infer';
import type { Shape, ShapeType } from '../shape/shape';
import type { Field, Member, Type } from './model';

export type Inferred = { type: Type } | { refusal: 'too-deep' | 'too-wide'; limit: number };

const MAX_LEVELS = 64;
const MAX_PATHS = 200_000;
/** Keys that are data rather than names: integers and UUIDs. */
const ID = /^(\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** The types that code is written for, from the shape of every item. */
export function inferType(cursor: Cursor, report?: (progress: number) => void): Inferred {
  const { root, capped, statistics } = complete(
    new Inferrer(cursor, { maxPaths: MAX_PATHS, checksFractions: true }).read(),
    report,
  );
  if (statistics.depth > MAX_LEVELS) return { refusal: 'too-deep', limit: MAX_LEVELS };
  if (capped) return { refusal: 'too-wide', limit: MAX_PATHS };
  return { type: typeOf([root]) };
}

/** The type that holds what any of the shapes does. */
function typeOf(shapes: Shape[]): Type {
  const has = (type: ShapeType): boolean => countOf(shapes, type) > 0;
  const type: Type = [];
  if (has('object')) type.push(objectOf(shapes));
  if (has('array'))
    type.push({ kind: 'array', items: typeOf(shapes.flatMap((it) => it.items ?? [])) });
  if (has('string')) type.push({ kind: 'string' });
  if (has('integer')) {
    const bits = shapes.reduce((most, { integerBits }) => Math.max(most, integerBits), 0);
    type.push({ kind: 'integer', bits });
  }
  if (has('float')) {
    type.push({ kind: 'float', exceedsDouble: shapes.some((it) => it.exceedsDouble) });
  }
  for (const kind of ['boolean', 'null'] as const) if (has(kind)) type.push({ kind });
  return type;
}

function objectOf(shapes: Shape[]): Member {
  const entries = shapes.flatMap((shape) => [...(shape.fields ?? [])]);
  if (entries.every(([key]) => ID.test(key))) {
    return { kind: 'map', items: typeOf(entries.map(([, shape]) => shape)) };
  }
  const byKey = new Map<string, Shape[]>();
  for (const [key, shape] of entries) {
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(shape);
  }
  const objects = countOf(shapes, 'object');
  const fields = [...byKey].map(([key, values]): Field => {
    const present = values.reduce((total, { count }) => total + count, 0);
    return { key, type: typeOf(values), optional: present < objects };
  });
  return { kind: 'record', name: '', fields };
}

function countOf(shapes: Shape[], type: ShapeType): number {
  return shapes.reduce((total, { types }) => total + types[type], 0);
}
