import { mayInherit, propertyName, roundingNote } from '../javascript';
import type { Field, Member, Model, Type } from '../model';

export const reserved = [
  'Array',
  'Boolean',
  'Date',
  'Error',
  'Function',
  'Map',
  'Number',
  'Object',
  'Promise',
  'Record',
  'Set',
  'String',
  'Symbol',
];

export function write({ name, root, records, rootIsRecord }: Model): string {
  const blocks = records.map(
    (record) => `export interface ${record.name} {\n${record.fields.map(property).join('')}}`,
  );
  if (!rootIsRecord) blocks.push(`${roundingNote(root)}export type ${name} = ${union(root)};`);
  return blocks.reverse().join('\n\n');
}

function property(field: Field): string {
  const { key, type, optional } = field;
  const inherited = mayInherit(field) && !key.startsWith('__') ? ` | Object["${key}"]` : '';
  const declaration = `${propertyName(key)}${optional ? '?' : ''}: ${union(type)}${inherited};`;
  return `${roundingNote(type, '  ')}  ${declaration}\n`;
}

function union(type: Type): string {
  return [...new Set(type.map(single))].join(' | ') || 'unknown';
}

function single(member: Member): string {
  switch (member.kind) {
    case 'record':
      return member.name;
    case 'array': {
      const items = union(member.items);
      return items.includes('|') ? `(${items})[]` : `${items}[]`;
    }
    case 'map':
      return `Record<string, ${union(member.items)}>`;
    case 'integer':
    case 'float':
      return 'number';
    default:
      return member.kind;
  }
}
