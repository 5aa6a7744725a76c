import type { Field, Model, RecordType } from '../model';
import { indent, KEYWORDS, literalOf, PythonFile, TYPE_NAMES } from '../python';
import type { PythonOptions } from '../target';

export const reserved = [...TYPE_NAMES, 'TypedDict', 'NotRequired', 'ImportError'];

const BACKPORTED_IMPORT = `try:
    from typing import NotRequired, TypedDict
except ImportError:  # Before Python 3.11
    from typing_extensions import NotRequired, TypedDict`;

export function write(model: Model, { typingNames, allOptional }: PythonOptions): string {
  const file = new PythonFile(typingNames);
  const isMarked = ({ optional }: Field): boolean => optional && !allOptional;
  const backports = typingNames && model.records.some(({ fields }) => fields.some(isMarked));
  const use = (name: string): string => (backports ? name : file.use('typing', name));
  const total = allOptional ? ', total=False' : '';

  function annotation(field: Field): string {
    const type = file.annotation(field.type);
    return isMarked(field) ? `${use('NotRequired')}[${type}]` : type;
  }

  function declare({ name, fields }: RecordType): string {
    if (fields.every(({ key }) => fitsClass(key))) {
      const lines = fields.map((field) => `${field.key}: ${annotation(field)}`);
      return [`class ${name}(${use('TypedDict')}${total}):`, ...indent(lines)].join('\n');
    }
    const lines = fields.map((field) => `${literalOf(field.key)}: ${annotation(field)},`);
    return [`${name} = ${use('TypedDict')}("${name}", {`, ...indent(lines), `}${total})`].join(
      '\n',
    );
  }

  const blocks = model.records.map(declare);
  if (!model.rootIsRecord) blocks.push(`${model.name} = ${file.annotation(model.root)}`);
  return file.text(backports ? [BACKPORTED_IMPORT, ...blocks] : blocks);
}

/** A class would mangle a name that starts with two underscores. */
function fitsClass(key: string): boolean {
  return /^_?[a-z]\w*$/.test(key) && !KEYWORDS.includes(key);
}
