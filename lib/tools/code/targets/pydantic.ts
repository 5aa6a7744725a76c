import type { Model, RecordType } from '../model';
import { snakeCase, wordList } from '../names';
import { attributesOf, indent, orNone, PythonFile, TYPE_NAMES, type Attribute } from '../python';
import type { PythonOptions } from '../target';

export const reserved = [...TYPE_NAMES, 'BaseModel', 'ConfigDict', 'Field', 'RootModel'];

const BASE_MODEL_MEMBERS = wordList(`
  construct copy from_orm json parse_file parse_obj parse_raw schema schema_json
  update_forward_refs validate`);

export function write(model: Model, { typingNames, frozen, allOptional }: PythonOptions): string {
  const file = new PythonFile(typingNames);
  const use = (name: string): string => file.use('pydantic', name);
  const config = frozen ? [`model_config = ${use('ConfigDict')}(frozen=True)`, ''] : [];

  function line({ name, key, literal, type, optional }: Attribute): string {
    const hasDefault = optional || allOptional;
    const declaration = `${name}: ${file.annotation(hasDefault ? orNone(type) : type)}`;
    if (name === key) return hasDefault ? `${declaration} = None` : declaration;
    return `${declaration} = ${use('Field')}(${hasDefault ? 'default=None, ' : ''}alias=${literal})`;
  }

  function declare({ name, fields }: RecordType): string {
    const lines = attributesOf(fields, BASE_MODEL_MEMBERS, spell).map(line);
    return [`class ${name}(${use('BaseModel')}):`, ...indent([...config, ...lines])].join('\n');
  }

  const blocks = model.records.map(declare);
  if (!model.rootIsRecord) {
    const body = indent([...config, `root: ${file.annotation(model.root)}`]);
    blocks.push([`class ${model.name}(${use('RootModel')}):`, ...body].join('\n'));
  }
  const usage = [
    `# Load: ${model.name}.model_validate_json(text)`,
    '# Dump: value.model_dump_json(by_alias=True, exclude_unset=True)',
  ];
  return [...usage, file.text(blocks)].join('\n');
}

/** Names that start with `model_` are Pydantic's, and so is `model` once it needs a suffix. */
function spell(key: string): string {
  const name = snakeCase(key);
  return key !== 'model' && /^model(_|$)/.test(name) ? `field_${name}` : name;
}
