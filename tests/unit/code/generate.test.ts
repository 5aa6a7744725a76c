import { expect, test } from 'vitest';
import { codeFor, outlineOf } from './fixture';

const AWKWARD = JSON.stringify({ 'first-name': 1, 'a`$"\r\u{e0001}': 2, '': 3 });

test('merges every item, names types after keys, and shares equal ones', async () => {
  const users = [...Array(3000).fill({ id: 1 }), { id: null, home: { x: 1 }, work: { x: 2 } }];
  const { text, fileName } = await codeFor(JSON.stringify({ users }), 'typescript', {}, 'my page');
  expect(fileName).toBe('MyPage.ts');
  expect(text).toContain('export interface MyPage {\n  users: User[];\n}');
  expect(text).toMatch(/User \{\n {2}id: number \| null;\n {2}home\?: Home;\n {2}work\?: Home;/);
});

test('an object keyed by ids is a map', async () => {
  const { text } = await codeFor('{"1":{"a":1},"2":{"a":2,"b":true}}', 'typescript');
  expect(text).toContain('Root = Record<string, RootItem>');
  expect(text).toContain('a: number;\n  b?: boolean;');
});

test.each([
  ['9007199254740991', 'typescript', undefined],
  ['9007199254740993', 'typescript', 53],
  ['9007199254740993', 'rust', undefined],
  ['9223372036854775808', 'rust', 64],
  ['9223372036854775808', 'pydantic', undefined],
])('says whether %s is rounded in %s', async (digits, language, bits) => {
  expect((await codeFor(`{"n":[1,${digits}]}`, language)).roundsPastBits).toBe(bits);
});

test('refuses 10,000 levels of nesting', async () => {
  const deep = '['.repeat(10_000) + ']'.repeat(10_000);
  expect(await outlineOf(deep)).toEqual({ refusal: 'too-deep', limit: 64 });
});

test.each([
  ['go', 'members["a`$\\"\\r\\U000e0001"]', 'members[""]'],
  ['rust', 'rename = "a`$\\"\\r\\u{e0001}"', 'rename = ""'],
  ['java', '@JsonProperty("a`$\\"\\r\\udb40\\udc01")', 'singletonMap("", '],
  ['csharp', 'JsonPropertyName("a`$\\"\\r\\udb40\\udc01")', 'JsonPropertyName("")'],
  ['kotlin', '@SerialName("a`\\$\\"\\r\\udb40\\udc01")', '@SerialName("")'],
  ['swift', '= "a`$\\"\\r\\u{e0001}"', 'emptyKey = ""'],
])('%s writes each key as one of its own string literals', async (language, awkward, empty) => {
  const { text } = await codeFor(AWKWARD, language);
  for (const part of [awkward, empty, '"first-name"']) expect(text).toContain(part);
  expect(text).not.toMatch(/~[.:]+~/);
});
