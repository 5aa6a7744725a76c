import { expect, onTestFinished, test } from 'vitest';
import { describe } from '@/components/viewer/schema/wording';
import { run as fetchSchema } from '@/lib/engine/jobs/fetch-schema';
import { run } from '@/lib/engine/jobs/schema';
import { TestServer } from '../../browser/support/server';

const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const check = (json, schema, more = {}) =>
  run({ body: new Blob([text(json)]), schema: text(schema), fetched: {}, ...more }, () => {});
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
    rounded: 1,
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
  expect(await errors(1, schema, { fetched: { [address]: remote } })).toEqual([
    ': Must be at most 0.',
  ]);
});

test('says that the list is partial when there are very many errors', async () => {
  const schema = { properties: { a: { items: { type: 'string' } } } };
  const { verdict } = await check({ a: Array(120_000).fill(1) }, schema);
  expect(verdict.isPartial).toBe(true);
  expect(verdict.violations[0].path).toEqual(['a', '0']);
});

test('fetches no address with credentials or another scheme, and follows no redirect', async () => {
  const server = await new TestServer().start();
  onTestFinished(() => server.close());
  const target = server.serve('{}');
  const refusal = async (address) => (await fetchSchema({ address })).refusal;
  expect(await refusal(target.url.replace('//', '//user:word@'))).toBe('address');
  expect(await refusal('data:,{}')).toBe('address');
  expect(await refusal(`${server.origin}/none`)).toBe('status');
  const moved = server.serve('', { status: 302, headers: { location: target.url } });
  expect(await refusal(moved.url)).toBeDefined();
  expect(target.requests).toHaveLength(0);
});
