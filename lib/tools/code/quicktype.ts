import { InputData, JSONSchemaInput, quicktype, type LanguageName } from 'quicktype-core';
import type { Member, Model, Type } from './model';
import { asciiWords } from './names';
import { schemaOf } from './schema';

/**
 * quicktype's own escaping loses or breaks some keys: Kotlin's garbles an emoji, for one. So it
 * sees only plain keys. Any other goes in as a stand-in, which is its words and then a serial number
 * in punctuation, of which names keep nothing.
 */
const STAND_IN = /[A-Za-z\d ]+~[.:]+~/;
const PLAIN_KEY = /^[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)*$/;

interface Rendering {
  text: string;
  keyOf: (standIn: string) => string;
}

export async function render(
  model: Model,
  lang: LanguageName,
  rendererOptions: Record<string, string | boolean>,
  adapt: (type: Type) => Type = (type) => type,
): Promise<Rendering> {
  const standIns = new Map<string, string>();
  const spellKey = (key: string): string => {
    if (PLAIN_KEY.test(key)) return key;
    if (!standIns.has(key)) standIns.set(key, standInFor(key, standIns.size));
    return standIns.get(key)!;
  };
  const schema = schemaOf(model, {
    definitions: 'definitions',
    closed: true,
    spellKey,
    adapt: (type) => adapt(type.map(withinLong)),
  });
  // With no schema store, it has no way to fetch anything.
  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name: model.name, schema: JSON.stringify(schema) });
  const inputData = new InputData();
  inputData.addInput(input);
  const { lines } = await quicktype({ inputData, lang, rendererOptions });
  const keys = new Map([...standIns].map(([key, standIn]) => [standIn, key]));
  return { text: lines.join('\n'), keyOf: (standIn) => keys.get(standIn) ?? standIn };
}

/** Puts a string literal of the true key in the place of each stand-in. */
export function restoreKeys({ text, keyOf }: Rendering, literal: (key: string) => string): string {
  const quoted = new RegExp(`"(${STAND_IN.source})"`, 'g');
  return text.replace(quoted, (_, standIn: string) => literal(keyOf(standIn)));
}

function standInFor(key: string, serial: number): string {
  const words = asciiWords(key).join(' ') || (key === '' ? 'empty key' : 'field');
  const mark = serial.toString(2).replaceAll('0', '.').replaceAll('1', ':');
  return `${/^\d/.test(words) ? 'field ' : ''}${words}~${mark}~`;
}

/** An integer that would overflow, and so fail to load, is read as a double. */
function withinLong(member: Member): Member {
  return member.kind === 'integer' && member.bits > 64
    ? { kind: 'float', exceedsDouble: true }
    : member;
}
