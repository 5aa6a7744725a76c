import { mayInherit, propertyName, roundingNote } from '../javascript';
import { isNullable, type Field, type Member, type Model, type Type } from '../model';

export { reserved } from './typescript';

/** A record has one name for its schema and its type, as values and types do not collide. */
export function write({ name, root, records, rootIsRecord }: Model): string {
  const blocks = records.map((record) =>
    declare(record.name, `z.object({\n${record.fields.map(property).join('')}})`),
  );
  if (!rootIsRecord) blocks.push(roundingNote(root) + declare(name, union(root)));
  return ['import { z } from "zod";', ...blocks].join('\n\n');
}

function declare(name: string, schema: string): string {
  return `export const ${name} = ${schema};\nexport type ${name} = z.infer<typeof ${name}>;`;
}

function property(field: Field): string {
  const { key, type, optional } = field;
  // Unless it is computed, this key sets the literal's prototype.
  const name = key === '__proto__' ? '["__proto__"]' : propertyName(key);
  let schema = union(type) + (optional ? '.optional()' : '');
  if (mayInherit(field)) {
    const own = `(value) => (value === Reflect.get({}, "${key}") ? undefined : value)`;
    schema = `z.preprocess(${own}, ${schema}).optional()`;
  }
  return `${roundingNote(type, '  ')}  ${name}: ${schema},\n`;
}

function union(type: Type): string {
  const hasFloat = type.some(({ kind }) => kind === 'float');
  const parts = type
    .filter(({ kind }) => kind !== 'null' && !(hasFloat && kind === 'integer'))
    .map(single);
  if (parts.length === 0) return isNullable(type) ? 'z.null()' : 'z.unknown()';
  const schema = parts.length === 1 ? parts.join('') : `z.union([${parts.join(', ')}])`;
  return isNullable(type) ? `${schema}.nullable()` : schema;
}

function single(member: Member): string {
  switch (member.kind) {
    case 'record':
      return member.name;
    case 'array':
      return `z.array(${union(member.items)})`;
    case 'map':
      return `z.record(z.string(), ${union(member.items)})`;
    case 'integer':
      // Zod's integers end at 2^53.
      return member.bits > 53 ? 'z.number()' : 'z.number().int()';
    case 'float':
      return 'z.number()';
    default:
      return `z.${member.kind}()`;
  }
}
