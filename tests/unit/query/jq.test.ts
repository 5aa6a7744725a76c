import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valuesOf } from '@/lib/tools/jq/duplicates';
import { evaluate } from '@/lib/tools/jq/evaluate';
import { runJq } from '@/lib/tools/jq/run';
import { keepsInputsApart, leadingPath } from '@/lib/tools/jq/streaming';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';
import { queried } from '../support/queries';

const ask = (text, query) => queried(cursorOf(text), 'jq', query);

test('keeps digits that pass through, one output to a line', async () => {
  const body = '{"a":[{"n":9007199254740993,"p":2.50},{"n":9007199254740992,"p":1.0}]}';
  const text = '9007199254740993\n2.50\n9007199254740992\n1.0\n';
  expect(await ask(body, '.a[][]')).toMatchObject({ text, count: 4, computed: false });
});

test('takes records as inputs, and owns up to arithmetic and duplicate keys', async () => {
  const answer = await ask('{"a":0,"a":1}\n{"a":2}', '-.a');
  expect(answer).toMatchObject({ text: '-1\n-2\n', count: 2, computed: true, duplicates: 1 });
});

test.each([
  ['1', '1 |\n"é" | nope', 10],
  ['[0,0,0,0,0,0,0,0,0,0,[]]', '.[10][] | nope', 10],
])('places an error by characters, not bytes, in %s', async (body, query, position) => {
  expect((await ask(body, query)).error).toEqual({ message: 'nope/0 is not defined', position });
});

test.each(['1\n{"a":2}', '{"a":2}\n1'])('reports an error in any record of %j', async (body) => {
  expect((await ask(body, '.a')).error.message).toContain('Cannot index number');
});

describe('record by record', () => {
  test.each([
    ['.[]', []],
    ['.items[] | select(.a) | .b', ['items']],
    [' . | .a | ."b c"["d"].[-2]?[]?.e[] |length', ['a', 'b c', 'd', -2]],
    ['.a[] |= 1', undefined],
    ['.a[], .b', undefined],
    ['.a[].b + .c', undefined],
    ['.a[] as $x | .b', undefined],
    ['.a[][.k]', undefined],
    ['.a[]?? | 1', undefined],
    ['.a | [0][]', undefined],
    ['.a["\\(.k)"][]', undefined],
    ['.["\\ufffd"][]', undefined],
    ['[.a[] | .b]', undefined],
  ])('finds the leading path of %s', (program, keys) => {
    expect(leadingPath(program)?.map(({ key }) => key)).toEqual(keys);
  });

  test.each([
    ['select(.input == "inputs") | $input', true],
    ['[., input]', false],
    ['"a\\("b" | input)"', false],
    ['# "\ninputs # "', false],
    ['"\\\\" | halt_error', false],
  ])('tells whether %j keeps its inputs apart', (program, isApart) => {
    expect(keepsInputsApart(program)).toBe(isApart);
  });

  const key = fc.constantFrom('"a"', '"a"', '"b"', '"\\u0061"', '"\\udc00"', '"\\udc01"');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('null', '1', '2.50', '9007199254740993', '"é"', 'false', '[]', '{}'),
      { weight: 2, arbitrary: tie('array') },
      { weight: 2, arbitrary: tie('object') },
    ),
    array: fc.array(tie('value'), { maxLength: 4 }).map((items) => `[${items}]`),
    object: fc
      .array(fc.tuple(key, tie('value')), { maxLength: 4 })
      .map((members) => `{${members.map((member) => member.join(': '))}}`),
  }));
  const documents = fc.oneof(
    { weight: 3, arbitrary: value },
    fc.array(value, { minLength: 2, maxLength: 5 }).map((records) => records.join('\n')),
  );
  const programs = fc
    .tuple(
      fc.constantFrom('.', '.', '.', '.a', '.a?', '.[0]', '.[-1]', '.[1]?.a', '.b | .["a"]', '.[]'),
      fc.constantFrom('[]', '[]?', '[].a?', '[]?[]?', '[]??'),
      fc.constantFrom(
        ...['', ' | .', ' | type, tojson', ' | .a', ' | select(type == "array") | length'],
        ...[' | [paths]', ' | first(..)', ' | label $x | 1, break $x', ' | $__loc__', ' | nope'],
        ...[' |= 1', ', 1', ' // 3', ' as $x | .', ' | [., input?]', ' | [inputs]', ' | 1, halt'],
      ),
    )
    .map((parts) => parts.join(''));

  test('gives what one run on the whole document gives', async () => {
    let inBatches = 0;
    const property = fc.asyncProperty(documents, programs, async (text, program) => {
      const parts = [];
      const outcome = await runJq(cursorOf(text), program, (lines) => parts.push(lines), 1);
      const whole = await evaluate(text, program);
      if (parts.length > 1) inBatches++;
      if ('error' in whole) expect(outcome).toEqual(whole);
      else expect({ lines: parts.join(''), count: outcome.count }).toEqual(whole);
    });
    await fc.assert(property, seeded(400));
    expect(inBatches).toBeGreaterThan(30);
  }, 60_000);

  test('finds the few repeated keys among very many', () => {
    const members = Array.from({ length: 50_000 }, (_, at) => `"k${at % 49_998}":${at}`);
    const cursor = cursorOf(`{${members}}`);
    let duplicates = 0;
    const values = [...valuesOf(cursor, 0, () => duplicates++)].map((node) => +cursor.textOf(node));
    expect(values).toEqual(Object.values(JSON.parse(`{${members}}`)));
    expect(duplicates).toBe(2);
  });

  test('passes the limit on what is held, which other programs keep', async () => {
    const cursor = cursorOf(`{"long":["${'x'.repeat(128_000_000)}"],"items":[1,2]}`);
    const run = (query) => queried(cursor, 'jq', query);
    expect((await run('.items[] | . + 1')).text).toBe('2\n3\n');
    expect((await run('.other[]')).error.message).toContain('Cannot iterate over null');
    expect((await run('.items | nope')).error.position).toBe(9);
    expect(await run('.items | length')).toMatchObject({ limit: 'whole', size: 128_000_027 });
    expect(await run('.long[]')).toMatchObject({ limit: 'record', size: 128_000_002 });
  });
});
