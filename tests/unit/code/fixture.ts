import { generate } from '@/lib/tools/code/generate';
import { inferType } from '@/lib/tools/code/infer-type';
import { cursorOf } from '../support/documents';
import { PYTHON_DEFAULTS } from '@/lib/tools/code/target';

const KEYS = [
  ...['first-name', 'first_name', 'firstName', 'First Name', '@id', 'id', 'class', 'class_', '2fa'],
  ...['model_config', 'model_dump', 'model', 'Model', '_x', 'x', '__x', '', '-', 'a,b', '$ref'],
  ...['say "hi"', "it's", 'two\nlines\r', 'back\\u', '`${x}` */ """', '\u2028\u202e\0'],
  ...['__proto__', 'constructor', 'toString', '名前', 'größe', 'ﬁ', 'fi', '😀'],
  ...['str', 'int', 'list', 'dict', 'self', 'cls', 'field', 'json', 'copy', 'to_dict', 'None'],
];
const TYPE_NAMES = 'Root String List Optional Any Field BaseModel Record Object z'.split(' ');

const full = Object.fromEntries([
  ...KEYS.map((key, index) => [key, index]),
  ...TYPE_NAMES.map((key) => [key, { [`in ${key}`]: [key] }]),
]);

/** Each awkward key is required in `one`, and optional in `many`. */
export const SAMPLE = JSON.stringify({
  count: 1,
  big: 'BIG',
  one: full,
  many: [full, { other: true }],
  users: [{ note: null, score: 1.5, home: { city: 'a' } }, { note: 'x', score: 2, home: null }, {}],
  mixed: [1, 'two', null, { three: 3 }, [{ four: true }]],
  byId: { 17: { tags: [] }, 42: { tags: [[]] } },
  empty: {},
  nothing: null,
}).replace('"BIG"', '9007199254740993');

export const BROKEN = [
  SAMPLE.replace('"count":1', '"count":"1"'),
  SAMPLE.replace('"first-name":0,', ''),
  SAMPLE.replace('"four":true', '"four":4'),
];

export function outlineOf(json) {
  return inferType(cursorOf(json));
}

export async function codeFor(json, language, python = {}, rootName = 'Root') {
  const { type } = (await outlineOf(json)) as { type };
  return generate({ type, language, rootName, python: { ...PYTHON_DEFAULTS, ...python } });
}
