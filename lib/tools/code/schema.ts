import type { Member, Model, RecordType, Type } from './model';

type Schema = Record<string, unknown>;

/** How a reader of the schema needs it to differ from the plain one. */
export interface Dialect {
  definitions: '$defs' | 'definitions';
  spellKey?: (key: string) => string;
  adapt?: (type: Type) => Type;
  closed?: boolean;
}

export function schemaOf(model: Model, dialect: Dialect): Schema {
  const { definitions, spellKey = (key: string): string => key, adapt, closed } = dialect;

  function ofType(type: Type): Schema {
    const members = adapt?.(type) ?? type;
    const hasFloat = members.some(({ kind }) => kind === 'float');
    const parts = members.filter(({ kind }) => !hasFloat || kind !== 'integer').map(ofMember);
    if (parts.length <= 1) return parts[0] ?? {};
    const areBare = parts.every((part) => part.type && Object.keys(part).length === 1);
    return areBare ? { type: parts.map((part) => part.type) } : { anyOf: parts };
  }

  function ofMember(member: Member): Schema {
    switch (member.kind) {
      case 'record':
        return { $ref: `#/${definitions}/${member.name}` };
      case 'array':
        return { type: 'array', items: ofType(member.items) };
      case 'map':
        return { type: 'object', additionalProperties: ofType(member.items) };
      default:
        return { type: member.kind === 'float' ? 'number' : member.kind };
    }
  }

  function ofRecord({ name, fields }: RecordType): Schema {
    return {
      title: name,
      type: 'object',
      // Unlike assignment, this makes `__proto__` a key like any other.
      properties: Object.fromEntries(fields.map(({ key, type }) => [spellKey(key), ofType(type)])),
      required: fields.filter(({ optional }) => !optional).map(({ key }) => spellKey(key)),
      ...(closed && { additionalProperties: false }),
    };
  }

  const others = model.records.map((record) => [record.name, ofRecord(record)] as const);
  const root = model.rootIsRecord ? others.pop()?.[1] : ofType(model.root);
  return {
    title: model.name,
    ...root,
    ...(others.length > 0 && { [definitions]: Object.fromEntries(others) }),
  };
}
