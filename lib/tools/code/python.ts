import { isNullable, type Field, type Member, type Type } from './model';
import { NameSet, snakeCase, wordList } from './names';
import { escapePoint, quote } from './quote';

export const TYPE_NAMES = wordList(`
  None True False Any Dict List Optional Union Exception TypeError ValueError KeyError`);

/** Keywords, and the built-in types that an attribute would hide from later annotations. */
export const KEYWORDS = wordList(`
  False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield
  bool dict float int list str`);

const SCALARS = { null: 'None', boolean: 'bool', integer: 'int', float: 'float', string: 'str' };

export interface Attribute extends Field {
  name: string;
  /** The key, as a string literal. */
  literal: string;
}

export function literalOf(key: string): string {
  return quote(key, escapePoint);
}

/** A key that is already a good name keeps it, whatever comes before it. */
export function attributesOf(fields: Field[], reserved: string[], spell = snakeCase): Attribute[] {
  const names = new NameSet([...KEYWORDS, ...reserved]);
  const chosen = new Map<string, string>();
  const keys = fields.map(({ key }) => key);
  for (const key of [...keys.filter((each) => spell(each) === each), ...keys]) {
    if (!chosen.has(key)) chosen.set(key, names.take(spell(key), `${spell(key)}_`));
  }
  return fields.map((field) => ({
    ...field,
    name: chosen.get(field.key)!,
    literal: literalOf(field.key),
  }));
}

export function orNone(type: Type): Type {
  return type.length === 0 || isNullable(type) ? type : [...type, { kind: 'null' }];
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

/** Writes annotations in one style, and imports what they use. */
export class PythonFile {
  readonly #typingNames: boolean;
  readonly #imports = new Map<string, Set<string>>();

  constructor(typingNames: boolean) {
    this.#typingNames = typingNames;
  }

  use(module: string, name: string): string {
    this.#imports.set(module, (this.#imports.get(module) ?? new Set<string>()).add(name));
    return name;
  }

  annotation(type: Type, ...others: string[]): string {
    if (type.length === 0) return this.use('typing', 'Any');
    const parts = [...type.map((member) => this.#member(member)), ...others];
    if (!this.#typingNames || parts.length === 1) return parts.join(' | ');
    const values = parts.filter((part) => part !== 'None');
    const union =
      values.length > 1 ? `${this.use('typing', 'Union')}[${values.join(', ')}]` : values.join('');
    return isNullable(type) ? `${this.use('typing', 'Optional')}[${union}]` : union;
  }

  /** The imports, then the blocks. */
  text(blocks: string[]): string {
    const imports = [...this.#imports]
      .map(([module, names]) => `from ${module} import ${[...names].sort().join(', ')}`)
      .sort();
    return [imports.join('\n'), ...blocks].filter(Boolean).join('\n\n\n');
  }

  #member(member: Member): string {
    switch (member.kind) {
      case 'record':
        return member.name;
      case 'array':
        return `${this.#generic('List')}[${this.annotation(member.items)}]`;
      case 'map':
        return `${this.#generic('Dict')}[str, ${this.annotation(member.items)}]`;
      default:
        return SCALARS[member.kind];
    }
  }

  #generic(name: string): string {
    return this.#typingNames ? this.use('typing', name) : name.toLowerCase();
  }
}
