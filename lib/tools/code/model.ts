import { NameSet, pascalCase, singular } from './names';

/** Everything that one place was seen to hold. With no member, nothing is known about it. */
export type Type = Member[];

export type Member =
  | { kind: 'null' | 'boolean' | 'string' | 'float' }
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

/** The widest integer anywhere in the type, or 0. */
export function integerBits(type: Type): number {
  return type.reduce((most, member) => Math.max(most, bitsOf(member)), 0);
}

function bitsOf(member: Member): number {
  if (member.kind === 'integer') return member.bits;
  if (member.kind === 'record') return integerBits(member.fields.flatMap(({ type }) => type));
  return 'items' in member ? integerBits(member.items) : 0;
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
