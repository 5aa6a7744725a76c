import { expect, onTestFinished, test } from 'vitest';
import { describe } from '@/components/viewer/schema/wording';
import { run as fetchSchema } from '@/lib/engine/jobs/fetch-schema';
import { run } from '@/lib/engine/jobs/schema';
import { TestServer } from '../../browser/support/server';

const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const check = (json, schema, more = {}) =>
  run({ body: new Blob([text(json)]), schema: text(schema), ...more }, () => {});
const errors = async (...given) =>
  (await check(...given)).verdict.violations.map((it) => `${it.path.join('|')}: ${describe(it)}`);

test('lists every error once, in the order of the document', async () => {
  const schema = {
    $defs: { id: { allOf: [{ type: 'integer' }] } },
    required: ['name'],
    maxProperties: 1,
    properties: { 'a/é%': { items: { $ref: '#/$defs/id' } }, day: { format: 'date' } },
    additionalProperties: false,
  };
  expect(await errors({ x: 1, day: '2023-02-30', 'a/é%': [1, 'b'] }, schema)).toEqual([
    ': The key “name” is missing.',
    ': Too many keys: the maximum is 1.',
    'x: Not allowed here.',
    'day: Not a valid date.',
    'a/é%|1: Must be of type "integer", not "string".',
  ]);
});

test.each([
  [1, { minimum: 1.5 }, ': Must be at least 1.5.'],
  [
    1,
    {
      $schema: 'http://json-schema.org/draft-04/schema#',
      minimum: 1,
      exclusiveMinimum: true,
      const: 2,
    },
    ': Must be greater than 1.',
  ],
  [
    [1],
    {
      $schema: 'http://json-schema.org/draft-07/schema#',
      items: [{ enum: [2, 3] }],
      prefixItems: [false],
    },
    '0: Must be one of 2,3.',
  ],
  [
    { a: 1 },
    { $schema: 'https://json-schema.org/draft/2019-09/schema', dependentRequired: { a: ['b'] } },
    ': The key “b” is missing, and “a” requires it.',
  ],
  [
    [1, 2],
    { contains: { const: 1 }, minContains: 2 },
    ': Too few items match the schema in contains: the minimum is 2.',
  ],
  [
    { abc: 1 },
    { propertyNames: { maxLength: 2 } },
    'abc: The key: Too long: the maximum length is 2.',
  ],
  ['{"__proto__":1}', '{"properties":{"__proto__":{"const":2}}}', '__proto__: Must be 2.'],
  [{}, { required: ['constructor'] }, ': The key “constructor” is missing.'],
])('finds the one error of %j against %j', async (json, schema, error) => {
  expect(await errors(json, schema)).toEqual([error]);
});

test('places errors by byte, in records and at the last of duplicate keys', async () => {
  const json = '{"é":"\\"]"}\n{"a":1,"a":9007199254740993}';
  const schema = { items: { properties: { a: { type: 'string', format: '__proto__' } } } };
  expect((await check(json, schema)).verdict).toMatchObject({
    violations: [{ offset: Buffer.from(json).indexOf('9007') }],
    duplicates: 1,
    unchecked: ['format: __proto__'],
  });
});

test.each([
  ['{\n"a":1,}', { notJson: { code: 'trailing-comma', line: 2 } }],
  ['{}\n{}', { fault: { code: 'shape', place: '#' } }],
  [
    { properties: { a: { type: 'int' } } },
    { fault: { code: 'shape', place: '#/properties/a/type' } },
  ],
  [{ pattern: '(' }, { fault: { code: 'pattern', place: '#/pattern' } }],
  [{ pattern: '\\Aa\\z' }, { fault: { code: 'pattern' } }],
  [{ pattern: '[[:alpha:]]' }, { fault: { code: 'pattern' } }],
  [
    { $ref: '#a', $defs: { one: { $anchor: 'a' }, two: { $anchor: 'a', type: 'null' } } },
    { fault: { code: 'ambiguous', place: '#/$ref' } },
  ],
  [{ not: { $ref: '#/none' } }, { fault: { code: 'reference', place: '#/not/$ref' } }],
  [{ $ref: 'other.json' }, { fault: { code: 'reference' } }],
  [{ $schema: 'x' }, { fault: { code: 'draft' } }],
  [{ $ref: '#' }, { fault: { code: 'deep' } }],
])('gives the cause and place of the fault in %j', async (schema, outcome) => {
  expect(await check(1, schema)).toMatchObject(outcome);
});

test('asks for a remote schema, and then uses it whatever its $id', async () => {
  const address = 'https://example.test/a.json';
  const schema = { $ref: `${address}#/$defs/n` };
  expect(await check(1, schema)).toEqual({ missing: [address] });
  const remote = text({ $id: 'https://example.test/b.json', $defs: { n: { maximum: 0 } } });
  expect(await errors(1, schema, { copies: { [address]: { text: remote } } })).toEqual([
    ': Must be at most 0.',
  ]);
});

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const isValid = async (...given) => (await errors(...given)).length === 0;

test.each([
  [
    { properties: { user: { example: { id: 1 } }, team: { example: { id: 1 } } }, type: 'object' },
    {},
    1,
  ],
  [
    { default: { $id: 5, $ref: 'nowhere' }, examples: [{ $id: 'a' }, { $id: 'a' }], maximum: 1 },
    1,
    2,
  ],
  [{ $defs: { 'a:b': { maximum: 1 } }, $ref: '#/$defs/a%3Ab' }, 1, 2],
  [{ $defs: { '100% é<T>': { maximum: 1 } }, $ref: '#/$defs/100% é<T>' }, 1, 2],
  [{ components: { User: { maximum: 1 } }, $ref: '#/components/User' }, 1, 2],
  [{ $schema: DRAFT_7, dependencies: { id: { required: ['b'] } } }, { id: 1, b: 1 }, { id: 1 }],
  [{ $schema: DRAFT_7, $defs: { description: 'x', a: { type: 'int' } }, maximum: 1 }, 1, 2],
  [{ $schema: DRAFT_7, pattern: '^\\d{3}\\-\\d{4}$' }, '"555-0100"', '"5550100"'],
  [{ $schema: DRAFT_4, pattern: '^[\\w-.]+$' }, '"a-b.c"', '"a,b"'],
  [{ pattern: '^\\p{L}\\_.$' }, '"é_😀"', '"p{L}_x"'],
  [{ pattern: '^{[a\\-z]}]$' }, '"{-}]"', '"{b}]"'],
  [{ patternProperties: { '^x\\-': true }, additionalProperties: false }, { 'x-a': 1 }, { xa: 1 }],
  [{ format: 'regex' }, '"a\\\\-b"', '"("'],
  [{ $ref: DRAFT_7 }, { minLength: 1 }, { minLength: -1 }],
  [{ additionalProperties: { maximum: 1 } }, '{"\\ud800":1}', '{"\\ud800":2}'],
])('uses the valid schema %j', async (schema, good, bad) => {
  expect([await isValid(good, schema), await isValid(bad, schema)]).toEqual([true, false]);
});

test.each([
  ['{"const":9007199254740993}', '9007199254740993.0', '9007199254740992'],
  ['{"enum":[[9007199254740993],0.1]}', '1e-1', '[9007199254740992]'],
  ['{"maximum":9007199254740992}', '9007199254740992', '9007199254740993'],
  ['{"exclusiveMinimum":0}', '1e-400', '-0'],
  ['{"minimum":1E400}', '2E400', '9E399'],
  ['{"exclusiveMaximum":0.30000000000000001}', '0.3', '0.30000000000000001'],
  ['{"multipleOf":0.01}', '19.99', '19.990000000000000001'],
  ['{"multipleOf":2}', '1e999999999999', '9007199254740993'],
  ['{"multipleOf":1024}', '1e10', '1e9'],
  ['{"type":"integer"}', '1E400', '1.0000000000000000001'],
  [
    '{"uniqueItems":true}',
    '[9007199254740992,9007199254740993]',
    '[{"a":1,"b":2},{"b":2.0,"a":1}]',
  ],
])('compares exact decimals in %s', async (schema, good, bad) => {
  expect([await isValid(good, schema), await isValid(bad, schema)]).toEqual([true, false]);
});

test('quotes a limit with all its digits', async () => {
  expect(await errors(1, '{"minimum":9007199254740993}')).toEqual([
    ': Must be at least 9007199254740993.',
  ]);
});

test('follows $dynamicRef to the outermost anchor', async () => {
  const list = {
    $id: 'list',
    items: { $dynamicRef: '#item' },
    $defs: { any: { $dynamicAnchor: 'item' } },
  };
  const schema = {
    $ref: 'list',
    $defs: { list, text: { $dynamicAnchor: 'item', type: 'string' } },
  };
  expect((await check(['a', 1], schema)).verdict.violations).toMatchObject([
    { path: [1], rule: '#/$ref/items/$dynamicRef/type' },
  ]);
});

test('enforces formats unless they are turned off', async () => {
  const schema = { anyOf: [{ format: 'email' }], not: { format: 'phone', type: 'null' } };
  expect(await isValid('"x"', schema)).toBe(false);
  const { verdict } = await check('"x"', schema, { formats: false });
  expect(verdict).toMatchObject({ violations: [], unchecked: [] });
});

test('warns once of each keyword that the draft ignores, and of no annotation', async () => {
  const schema = {
    $defs: { any: {} },
    title: 'Order',
    'x-owner': 'me',
    properties: {
      a: { prefixItems: [false], items: { prefixItems: [false] } },
      b: { $ref: '#/$defs/any', maximum: 0, description: 'Any' },
    },
  };
  expect((await check({ a: [1], b: 1 }, schema, { draft: '7' })).verdict).toMatchObject({
    violations: [],
    ignored: [
      { cause: 'draft', keyword: 'prefixItems', draft: '7', place: '#/properties/a/prefixItems' },
      { cause: 'reference', keyword: 'maximum', draft: '7', place: '#/properties/b/maximum' },
    ],
  });
});

test('reads a remote schema by its own draft, and its references from its final address', async () => {
  const moved = { $schema: DRAFT_4, items: [{ $ref: 'item.json' }] };
  const copies = {
    'https://a.test/list.json': { text: text(moved), finalAddress: 'https://b.test/v2/list.json' },
  };
  expect(await check([], { $ref: 'https://a.test/list.json' }, { copies })).toEqual({
    missing: ['https://b.test/v2/item.json'],
  });
});

test('says that the list is partial when there are very many errors', async () => {
  const schema = { properties: { a: { items: { type: 'string' } } } };
  const { verdict } = await check({ a: Array(120_000).fill(1) }, schema);
  expect(verdict.isPartial).toBe(true);
  expect(verdict.violations[0].path).toEqual(['a', 0]);
});

test('fetches no address with credentials or another scheme, and says where a redirect ends', async () => {
  const server = await new TestServer().start();
  onTestFinished(() => server.close());
  const target = server.serve('{}');
  const refusal = async (address) => (await fetchSchema({ address })).refusal;
  expect(await refusal(target.url.replace('//', '//user:word@'))).toBe('address');
  expect(await refusal('data:,{}')).toBe('address');
  expect(await refusal(`${server.origin}/none`)).toBe('status');
  expect(target.requests).toHaveLength(0);
  const moved = server.serve('', { status: 302, headers: { location: target.url } });
  expect(await fetchSchema({ address: moved.url })).toEqual({
    text: '{}',
    finalAddress: target.url,
  });
});
