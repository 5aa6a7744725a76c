import { describe, expect, test } from 'vitest';
import { stemOf, withKey } from '@/lib/tools/query/completion';
import { runJmesPath } from '@/lib/tools/jmespath/run';
import { parseValue } from '@/lib/tools/value/parse';

const BODY =
  '{"a":[{"n":9007199254740993,"p":2.50},{"n":9007199254740992,"p":1.0}],"o":{"b":1,"2":1E400,"__proto__":-0}}';

describe('JMESPath', () => {
  const ask = (query, body = BODY) => runJmesPath(parseValue(body), query);

  test.each([
    ['@', BODY],
    ['a[*].n', '[9007199254740993,9007199254740992]'],
    ['o.*', '[1,1E400,-0]'],
    ['keys(o)', '["b","2","__proto__"]'],
    ['a[?n > $.a[1].n].p', '[2.50]'],
    ['a[?p == `1`].{x: p}', '[{"x":1.0}]'],
    ["a[?to_string(n) == '9007199254740993'].p", '[2.50]'],
    ['not_null(missing, a[0].n)', '9007199254740993'],
    ['let $x = a[0].p in a[*].[p, $x]', '[[2.50,2.50],[1.0,2.50]]'],
    ['[o.constructor, a[0].n.description]', '[null,null]'],
    ['a[?n == `9007199254740993`].p', '[2.50]'],
    ['a[?n < `9007199254740993`].p', '[1.0]'],
    ['[`{"b":1.0,"2":1E400}`, `"a\\`b"`, \'`1`\']', '[{"b":1.0,"2":1E400},"a`b","`1`"]'],
    ['sort(a[*].n)', '[9007199254740992,9007199254740993]'],
    ['sort(`[10, 9, 1e0]`)', '[1e0,9,10]'],
    ['[max(a[*].n), min(a[*].n)]', '[9007199254740993,9007199254740992]'],
    ['[sort_by(a, &n)[0].p, min_by(a, &n).p, max_by(reverse(a), &n).p]', '[1.0,1.0,2.50]'],
    [
      '[contains(a[:1].n, `9007199254740992`), contains(a[:1].n, `9007199254740993`)]',
      '[false,true]',
    ],
    ['contains(a, `{"p":1,"n":9007199254740992}`)', 'true'],
    [
      "[to_number('9007199254740993'), abs(-a[0].n), floor(a[0].n)]",
      `[${Array(3).fill('9007199254740993')}]`,
    ],
    ['merge({z: type(a[0].n), "1": o.b}, {"0": o.b})', '{"z":"number","1":1,"0":1}'],
  ])('keeps digits and key order through %s', (query, text) => {
    expect(ask(query)).toMatchObject({ text, computed: false });
  });

  test.each([
    ['sum(a[*].p)', '3.5'],
    ['a[0].p * `2`', '5'],
    ['ceil(a[0].p)', '3'],
  ])('says that %s used floating point', (query, text) => {
    expect(ask(query)).toMatchObject({ text, computed: true });
  });

  test.each([
    ['a[0]]', 4],
    ['a.b ^ c', 4],
    ['a.b other', 4],
    ['a[', 2],
    ['a | nope(@)', 4],
    ['a | sort(@)', 4],
    ['a | max_by(@, &none)', 4],
  ])('places the error in %s', (query, position) => {
    expect(ask(query)).toMatchObject({ error: { position } });
  });

  test.each([
    ['max_by(@, &k).k', '"b"'],
    ['[*].k | [max(@), min(@)]', '["b","B"]'],
    ["let $k = 'B' in map(&(k == $k), @)", '[false,true,false]'],
    ["keys(group_by(@, &'constructor'))", '["constructor"]'],
    ["[[::-1].k | join('', @), 'é😀x'[-2:], pad_left([0].k, `2.0`)]", '["bBa","😀x"," a"]'],
  ])('answers %s as the specification does', (query, text) => {
    expect(ask(query, '[{"k":"a"},{"k":"B"},{"k":"b"}]')).toMatchObject({ text });
  });

  test('reads any depth', () => {
    const deep = '['.repeat(100_000) + ']'.repeat(100_000);
    expect(ask('[@, @ == @]', deep)).toMatchObject({ text: `[${deep},true]` });
  });
});

describe('completion', () => {
  test.each([
    ['jsonpath', "$.a[*]['b c'].na", ['a', 0, 'b c']],
    ['jq', '.a[2] | .na', ['a', 2]],
    ['jmespath', 'a[?b > `1`].na', ['a', 0]],
    ['jmespath', 'na', []],
    ['jsonpath', '$..na', undefined],
    ['jq', '.a | map(.na', undefined],
  ] as const)('reads the path in %s %s', (language, before, path) => {
    expect(stemOf(language, before)).toEqual({ start: before.length - 2, text: 'na', path });
  });

  test.each(['"a.b', '1.', 'keys'])('offers no key after %s', (before) => {
    expect(stemOf('jq', before)).toBeUndefined();
  });

  test('quotes a key as each language does', () => {
    expect(withKey('jsonpath', '$.', 'a"b')).toBe('$["a\\"b"]');
    expect(withKey('jsonpath', '$..', 'a-b')).toBe('$..["a-b"]');
    expect(withKey('jq', '.', 'a-b')).toBe('."a-b"');
  });
});
