import { isNullable, type Member, type Model, type RecordType, type Type } from '../model';
import { attributesOf, indent, orNone, PythonFile, TYPE_NAMES, type Attribute } from '../python';
import type { PythonOptions } from '../target';

export const reserved = [...TYPE_NAMES, 'Absent', 'Enum'];

const MEMBERS = ['classmethod', 'cls', 'field', 'from_dict', 'mro', 'self', 'to_dict'];
const JSON_OBJECT: Type = [{ kind: 'map', items: [] }];

type Direction = 'load' | 'dump';

interface Slot extends Attribute {
  /** What stands for a missing key. Where None is one of the values, it cannot. */
  missing?: 'None' | 'Absent.KEY';
}

export function write(model: Model, options: PythonOptions): string {
  const file = new PythonFile(options.typingNames);
  const classes = model.records.map((record) => ({ record, slots: slotsOf(record, options) }));
  const blocks = classes.map(({ record, slots }) => declare(record.name, slots, file, options));
  if (classes.some(({ slots }) => slots.some(({ missing }) => missing === 'Absent.KEY'))) {
    const body = indent(['"""A key that is missing, rather than null."""', '', 'KEY = "absent"']);
    blocks.unshift([`class Absent(${file.use('enum', 'Enum')}):`, ...body].join('\n'));
  }
  if (model.rootIsRecord) return file.text(blocks);

  const { name, root } = model;
  blocks.push(`${name} = ${file.annotation(root)}`);
  if (options.converters) {
    const any = file.annotation([]);
    blocks.push(
      `def from_data(data: ${any}) -> ${name}:\n    return ${convert(root, 'data', 'load')}`,
      `def to_data(value: ${name}) -> ${any}:\n    return ${convert(root, 'value', 'dump')}`,
    );
  }
  return file.text(blocks);
}

function slotsOf({ fields }: RecordType, { allOptional, converters }: PythonOptions): Slot[] {
  return attributesOf(fields, MEMBERS).map((attribute): Slot => {
    if (!attribute.optional && !allOptional) return attribute;
    const isAmbiguous = converters && attribute.optional && isNullable(attribute.type);
    return { ...attribute, missing: isAmbiguous ? 'Absent.KEY' : 'None' };
  });
}

function declare(name: string, slots: Slot[], file: PythonFile, options: PythonOptions): string {
  const flags = (['frozen', 'slots'] as const).filter((flag) => options[flag]);
  const settings = flags.length > 0 ? `(${flags.map((flag) => `${flag}=True`).join(', ')})` : '';
  // Fields with a default must come last.
  const ordered = slots.toSorted((one, other) => Number(!!one.missing) - Number(!!other.missing));
  return [
    `@${file.use('dataclasses', 'dataclass')}${settings}`,
    `class ${name}:`,
    ...indent(ordered.map((slot) => line(slot, file))),
    ...indent(options.converters ? methods(name, slots, file) : []),
  ].join('\n');
}

function line({ name, key, literal, type, missing }: Slot, file: PythonFile): string {
  const others = missing === 'Absent.KEY' ? ['Absent'] : [];
  const declaration = `${name}: ${file.annotation(missing ? orNone(type) : type, ...others)}`;
  if (name === key) return missing ? `${declaration} = ${missing}` : declaration;
  const settings = `${missing ? `default=${missing}, ` : ''}metadata={"json": ${literal}}`;
  return `${declaration} = ${file.use('dataclasses', 'field')}(${settings})`;
}

function methods(name: string, slots: Slot[], file: PythonFile): string[] {
  const object = file.annotation(JSON_OBJECT);
  const loads = slots.map((slot) => `${slot.name}=${load(slot)},`);
  return [
    '',
    '@classmethod',
    `def from_dict(cls, data: ${object}) -> "${name}":`,
    ...indent(['return cls(', ...indent(loads), ')']),
    '',
    `def to_dict(self) -> ${object}:`,
    ...indent([`data: ${object} = {}`, ...slots.flatMap(dump), 'return data']),
  ];
}

function load({ literal, type, missing }: Slot): string {
  if (!missing) return convert(type, `data[${literal}]`, 'load');
  const value = `data.get(${literal}${missing === 'None' ? '' : `, ${missing}`})`;
  return convert(orNone(type), value, 'load');
}

function dump({ name, literal, type, missing }: Slot): string[] {
  const statement = `data[${literal}] = ${convert(type, `self.${name}`, 'dump')}`;
  const isAlwaysWritten = !missing || (missing === 'None' && isNullable(type));
  if (isAlwaysWritten) return [statement];
  return [`if self.${name} is not ${missing}:`, ...indent([statement])];
}

/** An expression that turns dicts into instances, or back, wherever the type has records. */
function convert(type: Type, value: string, direction: Direction, depth = 1): string {
  const branches = type.filter(hasRecord).map((member) => {
    const converted = convertMember(member, value, direction, depth);
    if (type.length === 1) return converted;
    return `${converted} if isinstance(${value}, ${classOf(member, direction)})`;
  });
  return type.length === 1 ? (branches[0] ?? value) : [...branches, value].join(' else ');
}

function convertMember(member: Member, value: string, direction: Direction, depth: number): string {
  if (member.kind === 'record') {
    return direction === 'load' ? `${member.name}.from_dict(${value})` : `${value}.to_dict()`;
  }
  if (!('items' in member)) return value;
  const item = depth === 1 ? 'item' : `item${depth}`;
  const converted = convert(member.items, item, direction, depth + 1);
  if (member.kind === 'array') return `[${converted} for ${item} in ${value}]`;
  return `{key: ${converted} for key, ${item} in ${value}.items()}`;
}

function classOf(member: Member, direction: Direction): string {
  if (member.kind === 'record' && direction === 'dump') return member.name;
  return member.kind === 'array' ? 'list' : 'dict';
}

function hasRecord(member: Member): boolean {
  return member.kind === 'record' || ('items' in member && member.items.some(hasRecord));
}
