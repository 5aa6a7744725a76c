import { declarationsOf, hasThreeStates } from '../declarations';
import type {
  Scalar,
  Slot,
  StaticField,
  StaticType,
  Struct,
  Union,
  Variant,
} from '../declarations';
import type { Model } from '../model';
import { NameSet, pascalCase } from '../names';
import { escapePoint, quote } from '../quote';

export const reserved = ['Optional'];

const METHODS = ['Marshal', 'MarshalJSON', 'UnmarshalJSON'];
const INITIALISM = /(?:Api|Css|Html|Https?|Id|Ip|Json|Sql|Uri|Url|Uuid|Xml)(?![a-z])/g;
/** The names that encoding/json accepts in a tag. It ignores any other. */
const FITS_TAG = /^(?!-$)[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;

const SCALARS: Record<Scalar, string> = {
  boolean: 'bool',
  string: 'string',
  integer: 'int64',
  'big-integer': 'json.Number',
  float: 'float64',
  decimal: 'json.Number',
  unknown: 'interface{}',
};

/** The bytes that each kind of JSON value can start with. */
const STARTS: Record<Variant, string> = {
  Array: '[',
  Bool: 'tf',
  Number: '-0123456789',
  Object: '{',
  String: '"',
};

const OPTIONAL = `// Optional is empty for a missing key. Otherwise it holds one value, which is nil for null.
type Optional[T any] []T

func (o *Optional[T]) UnmarshalJSON(data []byte) error {
	*o = make(Optional[T], 1)
	return json.Unmarshal(data, &(*o)[0])
}

func (o Optional[T]) MarshalJSON() ([]byte, error) {
	if len(o) == 0 {
		return []byte("null"), nil
	}
	return json.Marshal(o[0])
}`;

export function write(model: Model): string {
  const { name } = model;
  const unmarshal = `Unmarshal${name}`;
  const { root, structs, unions } = declarationsOf(model, [...reserved, unmarshal], (record) =>
    record.name === unmarshal ? `${unmarshal}_` : record.name,
  );
  // A type defined from one of these would lose how it is written, or could have no method.
  const isAlias = ['json.Number', 'interface{}'].includes(typeOf(root.type));
  const blocks = [
    'package main',
    unions.length > 0 ? 'import (\n\t"encoding/json"\n\t"errors"\n)' : 'import "encoding/json"',
    !model.rootIsRecord && `type ${name} ${isAlias ? '= ' : ''}${typeOf(root.type)}`,
    `func ${unmarshal}(data []byte) (${name}, error) {
	var r ${name}
	err := json.Unmarshal(data, &r)
	return r, err
}`,
    !isAlias && `func (r *${name}) Marshal() ([]byte, error) {\n\treturn json.Marshal(r)\n}`,
    ...structs.map(structOf),
    ...unions.map(unionOf),
    structs.some(({ fields }) => fields.some(hasThreeStates)) && OPTIONAL,
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function structOf({ name, fields }: Struct): string {
  const names = new NameSet(METHODS);
  const reads: string[] = [];
  const writes: string[] = [];
  const rows = fields.map((field) => {
    const wanted = pascalCase(field.key, 'Field').replace(INITIALISM, (it) => it.toUpperCase());
    const member = names.take(wanted);
    const tag = field.key + (field.optional ? ',omitempty' : '');
    if (FITS_TAG.test(field.key)) return [member, fieldTypeOf(field), `\`json:"${tag}"\``];
    const literal = quote(field.key, escapePoint);
    const assignment = `members[${literal}] = r.${member}`;
    reads.push(`\t\t${literal}: &r.${member},`);
    writes.push(
      field.optional ? `\tif r.${member} != nil {\n\t\t${assignment}\n\t}` : `\t${assignment}`,
    );
    return [member, fieldTypeOf(field), '`json:"-"`'];
  });
  const struct = `type ${name} struct {\n${aligned(rows)}\n}`;
  return reads.length === 0 ? struct : `${struct}\n\n${methods(name, reads, writes)}`;
}

/** Without a pointer, `omitempty` would also leave out an empty list, a zero and a false. */
function fieldTypeOf(field: StaticField): string {
  if (hasThreeStates(field)) return `Optional[${slotOf(field)}]`;
  return field.optional ? `*${typeOf(field.type)}` : slotOf(field);
}

function unionOf({ name, variants }: Union): string {
  const reads = variants.map((variant) => {
    const starts = [...STARTS[variant.name]].map((start) => `'${start}'`).join(', ');
    return `\tcase ${starts}:\n\t\treturn json.Unmarshal(data, &u.${variant.name})`;
  });
  const writes = variants.map(
    (variant) => `\tcase u.${variant.name} != nil:\n\t\treturn json.Marshal(u.${variant.name})`,
  );
  return `// ${name} has one of its fields set.
type ${name} struct {
${aligned(variants.map((variant) => [variant.name, `*${typeOf(variant.type)}`]))}
}

func (u *${name}) UnmarshalJSON(data []byte) error {
	*u = ${name}{}
	switch data[0] {
${reads.join('\n')}
	}
	return errors.New("${name} cannot hold " + string(data))
}

func (u ${name}) MarshalJSON() ([]byte, error) {
	switch {
${writes.join('\n')}
	}
	return []byte("null"), nil
}`;
}

function slotOf({ type, nullable }: Slot): string {
  const canBeNil = 'items' in type || type.kind === 'unknown';
  return nullable && !canBeNil ? `*${typeOf(type)}` : typeOf(type);
}

function typeOf(type: StaticType): string {
  if ('name' in type) return type.name;
  if (!('items' in type)) return SCALARS[type.kind];
  return (type.kind === 'array' ? '[]' : 'map[string]') + slotOf(type.items);
}

/** In columns, as gofmt writes them. */
function aligned(rows: string[][]): string {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  const lineOf = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column]!)).join(' ');
  return rows.map((row) => `\t${lineOf(row).trimEnd()}`).join('\n');
}

function methods(name: string, reads: string[], writes: string[]): string {
  return `// UnmarshalJSON also reads the keys that a struct tag cannot name.
func (r *${name}) UnmarshalJSON(data []byte) error {
	type tagged ${name}
	if err := json.Unmarshal(data, (*tagged)(r)); err != nil {
		return err
	}
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return err
	}
	for key, field := range map[string]interface{}{
${reads.join('\n')}
	} {
		if raw, found := members[key]; found {
			if err := json.Unmarshal(raw, field); err != nil {
				return err
			}
		}
	}
	return nil
}

// MarshalJSON also writes the keys that a struct tag cannot name.
func (r ${name}) MarshalJSON() ([]byte, error) {
	type tagged ${name}
	data, err := json.Marshal((*tagged)(&r))
	if err != nil {
		return nil, err
	}
	var written map[string]json.RawMessage
	if err := json.Unmarshal(data, &written); err != nil {
		return nil, err
	}
	members := map[string]interface{}{}
	for key, raw := range written {
		members[key] = raw
	}
${writes.join('\n')}
	return json.Marshal(members)
}`;
}
