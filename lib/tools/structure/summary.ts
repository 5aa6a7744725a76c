import type { Inference, Shape } from '../shape/shape';
import { nameKeys, typesIn, type Entry } from './rows';

/** One sentence of the explanation, as data. */
export interface Remark {
  code:
    | 'object'
    | 'array'
    | 'lines'
    | 'scalar'
    | 'collection'
    | 'collections'
    | 'fields'
    | 'optional'
    | 'nullable'
    | 'depth';
  values: Record<string, string | number>;
}

const NAMED_KEYS = 8;

/** What the value is, where most of it lies, and what its records look like. */
export function summarize(entries: Entry[], { statistics, capped }: Inference): Remark[] {
  const root = entries[0]!;
  const collection = mainCollection(entries);
  const remarks = [describeRoot(root.shape, capped)];
  if (collection && collection !== root) remarks.push(describeCollection(collection, root));
  if (collection?.shape.items) remarks.push(...describeRecords(collection.shape.items));
  if (statistics.depth > 1) remarks.push({ code: 'depth', values: { depth: statistics.depth } });
  return remarks;
}

function describeRoot(root: Shape, capped: boolean): Remark {
  if (root.types.array) {
    // The array of JSON Lines is nowhere in the text.
    const code = root.place ? 'array' : 'lines';
    return { code, values: { count: root.lengths!.total, kind: kindOf(root.items) } };
  }
  if (!root.types.object) return { code: 'scalar', values: { kind: kindOf(root) } };
  const keys = [...(root.fields?.keys() ?? [])];
  return { code: 'object', values: { ...listed(keys), capped: String(capped) } };
}

/** The array with items that takes the most bytes. */
function mainCollection(entries: Entry[]): Entry | undefined {
  let largest: Entry | undefined;
  for (const entry of entries) {
    if (entry.shape.items && entry.row.bytes > (largest?.row.bytes ?? 0)) largest = entry;
  }
  return largest;
}

function describeCollection({ row, shape }: Entry, root: Entry): Remark {
  const arrays = shape.types.array;
  const values = {
    path: row.path,
    arrays,
    count: shape.lengths!.total,
    kind: kindOf(shape.items),
    share: row.bytes / root.row.bytes,
  };
  return { code: arrays === 1 ? 'collection' : 'collections', values };
}

function describeRecords({ fields, types }: Shape): Remark[] {
  const tests: [Remark['code'], (field: Shape) => boolean][] = [
    ['fields', () => true],
    ['optional', (field) => field.count < types.object],
    ['nullable', (field) => field.types.null > 0],
  ];
  return tests.flatMap(([code, holds]) => {
    const keys = [...(fields ?? [])].filter(([, field]) => holds(field)).map(([key]) => key);
    return keys.length > 0 ? [{ code, values: listed(keys) }] : [];
  });
}

function listed(keys: string[]): Remark['values'] {
  return { count: keys.length, keys: nameKeys(keys, NAMED_KEYS) };
}

/** The JSON types seen at a path, in which integers and fractions are both numbers. */
export function kindsOf(shape: Shape): string[] {
  const kinds = typesIn(shape).map(([type]) => (/^(integer|float)$/.test(type) ? 'number' : type));
  return [...new Set(kinds)];
}

function kindOf(shape: Shape | undefined): string {
  const kinds = shape ? kindsOf(shape) : [];
  return kinds.length === 1 ? kinds[0]! : 'mixed';
}
