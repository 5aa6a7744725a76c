import { NameSet, pascalCase, singular } from './names';

/** Everything that one place was seen to hold. With no member, nothing is known about it. */
export type Type = Member[];

export type Member =
  | { kind: 'null' | 'boolean' | 'string' }
  /** `exceedsDouble`: some value has more digits, or a larger exponent, than a double holds. */
  | { kind: 'float'; exceedsDouble: boolean }
  /** `bits` is the least that holds every value: 53 for a double, 64 signed, or more than that. */
  | { kind: 'integer'; bits: number }
  | { kind: 'array' | 'map'; items: Type }
  | RecordType;

export interface RecordType {
  kind: 'record';
  /** Empty until `nameModel` has chosen it. */
  name: string;
  fields: Field[];
}

export interface Field {
  key: string;
  type: Type;
  optional: boolean;
}

export interface Model {
  name: string;
  root: Type;
  /** Each comes after those that it uses. */
  records: RecordType[];
  /** The root is the last record, and needs no alias. */
  rootIsRecord: boolean;
}

export function isNullable(type: Type): boolean {
  return type.some(({ kind }) => kind === 'null');
}

/** The type itself, and that of every place within it. */
export function* typesWithin(type: Type): Generator<Type> {
  yield type;
  for (const member of type) {
    if ('items' in member) yield* typesWithin(member.items);
    if (member.kind === 'record') for (const field of member.fields) yield* typesWithin(field.type);
  }
}

/** What the numbers at one place need. `bits` is 0 where there is no integer. */
export function numbersOf(type: Type): { bits: number; hasFloat: boolean; exceedsDouble: boolean } {
  const bits = type.find((member) => member.kind === 'integer')?.bits ?? 0;
  const float = type.find((member) => member.kind === 'float');
  return { bits, hasFloat: float !== undefined, exceedsDouble: float?.exceedsDouble ?? false };
}

/** Names each record after its key. Records with the same fields become one. */
export function nameModel(outline: Type, rootName: string, reserved: readonly string[]): Model {
  const names = new NameSet(reserved);
  const wanted = /^[A-Z][A-Za-z\d]*$/.test(rootName) ? rootName : pascalCase(rootName, 'Root');
  const name = names.take(wanted, `${wanted}Model`);
  const rootIsRecord = outline.length === 1 && outline[0]?.kind === 'record';
  const records = new Map<string, RecordType>();

  function nameType(type: Type, hint: string, owner: string): Type {
    return type.map((member) => {
      if (member.kind === 'record') return nameRecord(member, hint, owner, type === outline);
      if (!('items' in member)) return member;
      return { ...member, items: nameType(member.items, singular(hint), owner) };
    });
  }

  function nameRecord(record: RecordType, hint: string, owner: string, top: boolean): RecordType {
    const fields = record.fields.map((field) => ({
      ...field,
      type: nameType(field.type, pascalCase(field.key, 'Value'), hint),
    }));
    const signature = JSON.stringify(fields, (_, part) => part.name ?? part);
    const known = records.get(signature);
    if (known) return known;
    const chosen = top && rootIsRecord ? name : names.take(hint, owner + hint);
    const named: RecordType = { kind: 'record', name: chosen, fields };
    records.set(signature, named);
    return named;
  }

  const root = nameType(outline, name, name);
  return { name, root, records: [...records.values()], rootIsRecord };
}
