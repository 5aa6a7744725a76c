import { encode as encodeMsgpack } from '@msgpack/msgpack';
import { encode as encodeCbor } from 'cbor-x';
import { stringify as encodeYaml } from 'yaml';
import type { Random } from './random';

interface Vocabulary {
  keys: string[];
  scalars: string[];
  spaces: string[];
  lastCommas: string[];
}

const STRINGS = [
  '""',
  '"a"',
  '"é日😀"',
  '"\\u00e9\\ud800"',
  '"\\\\\\"\\n"',
  `"${'ab '.repeat(30)}"`,
];
const NUMBERS = ['0', '-0', '-12', '1.50', '6.02E+23', '1e400', '9007199254740993'];
const STRICT: Vocabulary = {
  keys: STRINGS,
  scalars: [...STRINGS, ...NUMBERS, 'true', 'false', 'null'],
  spaces: ['', '', '', ' ', '\t'],
  lastCommas: [''],
};
const PRETTY: Vocabulary = { ...STRICT, spaces: ['', ' ', '\n  ', '\r\n'] };
const COMMENTED: Vocabulary = {
  ...STRICT,
  spaces: ['', '/* a */', '// é\n'],
  lastCommas: ['', ','],
};
const JSON5_WORDS = ['NaN', '-Infinity', '+1', '.5', '5.', '-0xAb', `'"\\''`, `'\\x41\\0\\\n\\q'`];
const RELAXED: Vocabulary = {
  keys: [...STRINGS, 'a', '$é_1', '\\u0061b', "'k'"],
  scalars: [...STRICT.scalars, ...JSON5_WORDS, ...JSON5_WORDS],
  spaces: [...COMMENTED.spaces, '', '\u00a0', '\u2028'],
  lastCommas: ['', ','],
};

const PYTHON_WORDS = [
  ...['True', 'None', '-inf', '1_0', '0o7', '(1+2j)', '(1, (), {2})', 'frozenset({1})'],
  ...[`b'\\xff'`, `'a'\n'\\U0001f600'`, `r'''"'''`, "f(1, a=')')", '<A: <b> 1>'],
];
const PYTHON: Vocabulary = {
  keys: [...STRINGS, "'k'", '1', '(1, 2)', '<A>'],
  scalars: [...STRICT.scalars, ...PYTHON_WORDS, ...PYTHON_WORDS],
  spaces: ['', ' ', '\n ', ' # a\n'],
  lastCommas: ['', ','],
};
const SHELL: Vocabulary = {
  ...RELAXED,
  scalars: [...STRICT.scalars, "ObjectId('65f1')", 'new Date(0)', '/a[/]/i'],
};
const YAML_TAIL = '---\na: &a !t [0x1F, .inf]\n? [*a]\n: |\n  b\n';

const CELLS = ['a', '', '007', '1.5', 'true', '"b,""c""\nd"', 'é'];
/** Tags, big integers, indefinite lengths, half floats, odd keys, extensions and timestamps. */
const BINARY_ITEMS = [
  'c249010000000000000000',
  'd9d9f7bf61619f01f97e00ff7f61616162ffff',
  'a3010280f7f6c11a514b67b0',
  '825f4101420203ff3bffffffffffffffff',
  '83c0d6ff000000019101c7020501ffc401ffcfffffffffffffffff',
];

function valueOf(random: Random, words: Vocabulary, depth = 0): string {
  if (random.below(5) < depth + 0.5 * random.below(2)) return random.pick(words.scalars);
  const spaced = (text: string): string => random.pick(words.spaces) + text;
  const isObject = random.below(2) === 0;
  const members = random.some(4, () => {
    const key = isObject ? spaced(random.pick(words.keys)) + spaced(':') : '';
    return key + spaced(valueOf(random, words, depth + 1));
  });
  const inside = members.join(',') + spaced(members.length ? random.pick(words.lastCommas) : '');
  return isObject ? `{${inside}}` : `[${inside}]`;
}

function recordsOf(random: Random, before: string, after: string, words = STRICT): string {
  return random.some(5, () => before + valueOf(random, words) + after).join('');
}

function tableOf(random: Random): string {
  const separator = random.pick([',', ';', '\t']);
  const row = (): string => [1, 2, 3].map(() => random.pick(CELLS)).join(separator);
  return [['a', 'b', 'c'].join(separator), ...random.some(5, row)].join('\r\n');
}

const SAMPLES: ((random: Random) => string | Uint8Array)[] = [
  (random) => valueOf(random, STRICT),
  (random) => valueOf(random, PRETTY),
  (random) => valueOf(random, COMMENTED),
  (random) => valueOf(random, RELAXED),
  (random) => recordsOf(random, '', '\n'),
  (random) => recordsOf(random, '', '', PRETTY),
  (random) => recordsOf(random, '\x1e', '\n'),
  (random) => `${recordsOf(random, 'event: a\nid: 1\ndata: ', '\n\n')}data: [DONE]\n\n`,
  (random) => `${recordsOf(random, '--b\r\nContent-Type: text/json\r\n\r\n', '\r\n')}--b--`,
  (random) => random.pick([")]}',\n", 'while(1);', 'for(;;);']) + valueOf(random, PRETTY),
  (random) => `/**/ typeof a.b === 'function' && a.b(${valueOf(random, PRETTY)});`,
  (random) => `<!doctype html><p a="b">${valueOf(random, STRICT)}</p>`,
  (random) => recordsOf(random, '', '\n', PYTHON),
  (random) => valueOf(random, SHELL),
  (random) => JSON.stringify(JSON.stringify(valueOf(random, PRETTY))).slice(3, -3),
  (random) => recordsOf(random, '10:00:01 [7] é ', ' ok\n', random.pick([PRETTY, PYTHON])),
  (random) => `<b>Warning</b>: é<br />\n${valueOf(random, PRETTY)}`,
  (random) => encodeYaml({ a: 1, b: JSON.parse(valueOf(random, STRICT)) as unknown }) + YAML_TAIL,
  tableOf,
  (random) => encodeCbor(JSON.parse(valueOf(random, STRICT))),
  (random) => encodeMsgpack(JSON.parse(valueOf(random, STRICT))),
  (random) => Buffer.from(random.pick(BINARY_ITEMS), 'hex'),
  (random) => Buffer.from(random.pick(['', '\ufeff']) + valueOf(random, PRETTY), 'utf16le'),
];

/** A well-formed input in one of the formats. */
export function sampleOf(random: Random): Buffer {
  return Buffer.from(random.pick(SAMPLES)(random));
}
