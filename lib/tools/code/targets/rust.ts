import { declarationsOf, hasThreeStates } from '../declarations';
import type { Scalar, Slot, StaticField, StaticType, Struct, Union } from '../declarations';
import type { Model } from '../model';
import { asciiWords, NameSet, wordList } from '../names';
import { escapeInBraces, quote } from '../quote';

export const reserved = wordList(`
  Box Clone Debug Deserialize Err HashMap None Ok Option Result Self Serialize Some String Vec`);

const KEYWORDS = wordList(`
  abstract as async await become box break const continue crate do dyn else enum extern false final
  fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static
  struct super trait true try type typeof unsafe unsized use virtual where while yield`);

const SCALARS: Record<Scalar, string> = {
  boolean: 'bool',
  string: 'String',
  integer: 'i64',
  'big-integer': 'serde_json::Number',
  float: 'f64',
  decimal: 'serde_json::Number',
  unknown: 'serde_json::Value',
};

const DERIVE = '#[derive(Debug, Clone, Serialize, Deserialize)]';
const FLOAT_NOTE = `// Turn on serde_json's "float_roundtrip" feature: without it, a float's last digit may change.`;
const PRESENT = `/// Reads a key that is there as Some, even if it is null. A missing key stays None.
fn present<'de, D, T>(deserializer: D) -> Result<Option<T>, D::Error>
where
    D: serde::Deserializer<'de>,
    T: Deserialize<'de>,
{
    T::deserialize(deserializer).map(Some)
}`;

export function write(model: Model): string {
  const { root, structs, unions } = declarationsOf(model, reserved);
  const blocks = [...structs.map(structOf), ...unions.map(enumOf)];
  if (!model.rootIsRecord) blocks.unshift(`pub type ${model.name} = ${slotOf(root)};`);
  if (structs.some(({ fields }) => fields.some(hasThreeStates))) blocks.push(PRESENT);
  const body = blocks.join('\n\n');
  const header = [
    /\b(?:f64|serde_json::Number)\b/.test(body) && FLOAT_NOTE,
    body.includes(DERIVE) && 'use serde::{Deserialize, Serialize};',
    body.includes('HashMap<') && 'use std::collections::HashMap;',
  ];
  return [header.filter(Boolean).join('\n'), body].filter(Boolean).join('\n\n');
}

function structOf({ name, fields }: Struct): string {
  const names = new NameSet(KEYWORDS);
  const lines = fields.flatMap((field) => {
    const wanted = fieldName(field.key);
    return fieldOf(field, names.take(wanted, `${wanted}_`));
  });
  return [DERIVE, `pub struct ${name} {`, ...lines.map((line) => `    ${line}`), '}'].join('\n');
}

function fieldName(key: string): string {
  const name = asciiWords(key).join('_').toLowerCase();
  if (name === '') return 'field';
  return /^\d/.test(name) ? `field_${name}` : name;
}

function fieldOf(field: StaticField, name: string): string[] {
  const options = name === field.key ? [] : [`rename = ${quote(field.key, escapeInBraces)}`];
  if (hasThreeStates(field)) options.push('default', 'deserialize_with = "present"');
  if (field.optional) options.push('skip_serializing_if = "Option::is_none"');
  const declaration = `pub ${name}: ${field.optional ? `Option<${slotOf(field)}>` : slotOf(field)},`;
  return options.length > 0 ? [`#[serde(${options.join(', ')})]`, declaration] : [declaration];
}

/** serde takes the first variant that fits, and would read an array into a struct that came first. */
function enumOf({ name, variants }: Union): string {
  const lines = variants.map((variant) => `    ${variant.name}(${typeOf(variant.type)}),`);
  return [DERIVE, '#[serde(untagged)]', `pub enum ${name} {`, ...lines, '}'].join('\n');
}

function slotOf({ type, nullable }: Slot): string {
  return nullable && type.kind !== 'unknown' ? `Option<${typeOf(type)}>` : typeOf(type);
}

function typeOf(type: StaticType): string {
  if ('name' in type) return type.name;
  if (!('items' in type)) return SCALARS[type.kind];
  const items = slotOf(type.items);
  return type.kind === 'array' ? `Vec<${items}>` : `HashMap<String, ${items}>`;
}
