import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { read } from '../support/decoding';

const NAMED = { fileName: 'a.yaml' };

test.each([
  [
    'every digit',
    '[9007199254740993, 1.0, 1e400, -0, 0.10]',
    '[9007199254740993,1.0,1e400,-0,0.10]',
  ],
  [
    'numbers in JSON’s spelling',
    '- 0x1F\n- 0o17\n- +1\n- .5\n- 5.\n- 007\n- -.inf',
    '[31,15,1,0.5,5.0,7,{"$float":"-Infinity"}]',
  ],
  [
    'what only YAML 1.1 would type',
    '- no\n- 2024-03-05\n- 12:30\n- 1_000\n- ~\n- True',
    '["no","2024-03-05","12:30","1_000",null,true]',
  ],
  ['the same under a 1.1 directive', '%YAML 1.1\n---\n- no\n- 010', '["no",10]'],
  [
    'key order and duplicates',
    'b: 1\n200: 2\n1.0: 3\nb: 4\n__proto__: 5\n"": 6',
    '{"b":1,"200":2,"1.0":3,"b":4,"__proto__":5,"":6}',
  ],
  ['a key that is a collection', '? [1, a]\n: 2', '{"[1,\\"a\\"]":2}'],
  ['block strings', 'a: |\n  x\n  y\nb: >-\n  x\n  y\nc:', '{"a":"x\\ny\\n","b":"x y","c":null}'],
  ['aliases', 'a: &x {b: 1}\nc: *x\nd:\n  <<: *x', '{"a":{"b":1},"c":{"b":1},"d":{"<<":{"b":1}}}'],
  [
    'tags',
    '- !Ref id\n- !!str 1\n- !!binary AQ==',
    '[{"$tag":"!Ref","value":"id"},"1",{"$tag":"!!binary","value":"AQ=="}]',
  ],
  ['pairs in a flow sequence', '[a: 1, b]', '[{"a":1},"b"]'],
  [
    'documents as records',
    '---\na: 1\n---\n# none\n---\nnull\n---\n- 2\n---\n',
    '{"a":1}\nnull\n[2]',
  ],
])('keeps %s', async (_, input, json) => {
  expect((await read(input, { format: 'yaml' })).json).toBe(json);
});

test('gives back what a YAML writer wrote', async () => {
  const property = fc.asyncProperty(fc.jsonValue(), async (value) => {
    const expected = JSON.parse(JSON.stringify({ value }));
    expect(JSON.parse((await read(stringify(expected), NAMED)).json)).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  'openapi: 3.1.0\ninfo:\n  title: The pet store of the town\npaths:\n  /pets/{id}:\n    get: {}',
  '# Source: a.yaml\napiVersion: v1\nkind: Pod\n---\napiVersion: v1\nkind: Service',
  'name: Ana Lima\r\nage: 7\r\n',
  'id: 7\ntags: [a, b]',
  'items:\n- a\n- b',
  '- name: a\n- name: b',
  '    image: nginx\n    ports:\n      - 80',
  'Resources:\n  Bucket:\n    Type: AWS::S3::Bucket',
  '---\n- a\n- b',
])('takes %j for YAML unannounced', async (input) => {
  expect((await read(input)).format).toBe('yaml');
});

test.each([
  'Bad Gateway',
  'Error: not found',
  'error: unauthorized',
  'Note: call me back.\nWarning: the door is open',
  'error: the file was not found\nhint: look for it elsewhere',
  'From: Ana\nTo: Bob\nSubject: Lunch',
  'Shopping:\n- milk\n- eggs',
  '- milk\n- eggs',
  'Notes:\n  Ana: said that it works\n  Bob: agreed with her',
  'Ana: "Hello"\nBob: "Hi"',
  '---\ntitle: Post\ndraft: true\n---\nSome words.',
  'id: 7\nok: true\nand then it failed',
])('does not take %j for YAML', async (input) => {
  expect((await read(input)).json).toBeUndefined();
});

const LAUGHS = Array.from({ length: 12 }, (_, at) =>
  at === 0 ? 'a0: &a0 lol' : `a${at}: &a${at} [${Array(9).fill(`*a${at - 1}`)}]`,
).join('\n');

test.each([
  ['yaml-invalid', 'é: 1\n\tb: 2', 6],
  ['yaml-alias-cycle', 'a: &x [*x]', 7],
  ['yaml-alias-unknown', 'a: &x 1\n---\nb: *x', 15],
  ['yaml-empty', '# nothing', 0],
  ['expansion-too-large', LAUGHS, expect.any(Number)],
  ['expansion-too-large', `${'{? '.repeat(60)}"a"${'}'.repeat(60)}`, expect.any(Number)],
  ['yaml-too-deep', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, expect.any(Number)],
])('refuses with %s', async (code, input, start) => {
  expect(await read(input, NAMED)).toMatchObject({ json: undefined, findings: [{ code, start }] });
});

test.each(['a: 1\rb: [2]\r', '```yaml\na: 1\nb: [2]\n```\n'])(
  'reads %j as pasted',
  async (text) => {
    expect(await read(text)).toMatchObject({ format: 'yaml', json: '{"a":1,"b":[2]}' });
  },
);

test('leaves JSON in a fence to diagnosis', async () => {
  expect((await read('```\n[\n{"a": 1},\n{"a": 2}\n]\n```')).format).toBe('unknown');
});

test.each(['"a": 1,\n"b": 2', '  a: true,\n  b: 2,\n'])(
  'leaves the members %j to diagnosis',
  async (text) => {
    expect((await read(text)).format).toBe('unknown');
  },
);
