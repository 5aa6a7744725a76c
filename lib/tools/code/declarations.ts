import { isNullable, numbersOf, type Model, type RecordType, type Type } from './model';
import { NameSet, pascalCase, singular } from './names';

/**
 * A `decimal` needs more digits than a double has, and a `big-integer` more than 64 bits. Of an
 * `unknown`, nothing was seen but null.
 */
export type Scalar =
  'boolean' | 'string' | 'integer' | 'big-integer' | 'float' | 'decimal' | 'unknown';

/** A type in a language where each place has exactly one, and so a union has to be declared. */
export type StaticType =
  | { kind: Scalar }
  | { kind: 'array' | 'map'; items: Slot }
  | { kind: 'record' | 'union'; name: string };

export interface Slot {
  type: StaticType;
  nullable: boolean;
}

export interface StaticField extends Slot {
  key: string;
  optional: boolean;
}

export interface Struct {
  name: string;
  fields: StaticField[];
}

export interface Union {
  name: string;
  /** At most one for each kind of JSON value, an array before an object. */
  variants: { name: Variant; type: StaticType }[];
}

export type Variant = 'Bool' | 'Number' | 'String' | 'Array' | 'Object';

export interface Declarations {
  root: Slot;
  /** The outermost comes first. */
  structs: Struct[];
  unions: Union[];
}

/**
 * What Go, Java and Rust declare for a model. No union takes a name in `reserved`, and `nameOf` may
 * give a record another name than the model's.
 */
export function declarationsOf(
  model: Model,
  reserved: readonly string[],
  nameOf = (record: RecordType): string => record.name,
): Declarations {
  const names = new NameSet([...reserved, model.name, ...model.records.map(({ name }) => name)]);
  const unions = new Map<string, Union>();

  function slotOf(type: Type, hint: string): Slot {
    const variants = variantsOf(type, hint);
    const nullable = isNullable(type);
    if (variants.length <= 1) return { type: variants[0]?.type ?? { kind: 'unknown' }, nullable };
    const signature = JSON.stringify(variants);
    if (!unions.has(signature)) {
      unions.set(signature, { name: names.take(hint, `${hint}Value`), variants });
    }
    return { type: { kind: 'union', name: unions.get(signature)!.name }, nullable };
  }

  function variantsOf(type: Type, hint: string): Union['variants'] {
    const variants: Union['variants'] = [];
    const number = numberKindOf(type);
    if (number) variants.push({ name: 'Number', type: { kind: number } });
    for (const member of type) {
      const { kind } = member;
      if (kind === 'boolean') variants.push({ name: 'Bool', type: { kind } });
      if (kind === 'string') variants.push({ name: 'String', type: { kind } });
      if (kind === 'record')
        variants.push({ name: 'Object', type: { kind, name: nameOf(member) } });
      if (kind !== 'array' && kind !== 'map') continue;
      const items = slotOf(member.items, singular(hint));
      variants.push({ name: kind === 'array' ? 'Array' : 'Object', type: { kind, items } });
    }
    return variants.sort((one, other) => one.name.localeCompare(other.name, 'en'));
  }

  const structs = model.records.toReversed().map((record) => ({
    name: nameOf(record),
    fields: record.fields.map(({ key, type, optional }) => ({
      key,
      optional,
      ...slotOf(type, pascalCase(key, 'Value')),
    })),
  }));
  const root = slotOf(model.root, model.name);
  return { root, structs, unions: [...unions.values()] };
}

/** The one kind that holds every number of a type exactly. */
function numberKindOf(type: Type): Scalar | undefined {
  const { bits, hasFloat, exceedsDouble } = numbersOf(type);
  if (hasFloat) return exceedsDouble || bits > 53 ? 'decimal' : 'float';
  if (bits === 0) return undefined;
  return bits > 64 ? 'big-integer' : 'integer';
}

/** A missing key and a null both occur, so the code has to tell them apart. */
export function hasThreeStates({ optional, nullable }: StaticField): boolean {
  return optional && nullable;
}
