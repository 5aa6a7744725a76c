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
  ['9223372036854775808', 'go', undefined],
  ['1.5,9007199254740993', 'rust', undefined],
  ['1.5,9007199254740993', 'csharp', 53],
  ['1.5,9007199254740991', 'swift', undefined],
])('says whether %s is rounded in %s', async (digits, language, bits) => {
  expect((await codeFor(`{"n":[1,${digits}]}`, language)).roundsPastBits).toBe(bits);
});

test.each([
  ['1.5,9007199254740993', 'go', '[]json.Number'],
  ['1.5,9007199254740993', 'java', 'List<BigDecimal>'],
  ['1.5,9007199254740993', 'rust', 'Vec<serde_json::Number>'],
  ['9223372036854775808', 'java', 'List<BigInteger>'],
  ['0.1234567890123456789', 'go', '[]json.Number'],
  ['1.50,0.30000000000000004', 'go', '[]float64'],
])('holds %s exactly in %s', async (numbers, language, type) => {
  expect((await codeFor(`{"n":[${numbers}]}`, language)).text).toContain(type);
});

test.each([
  ['0.1234567890123456789', 'pydantic', true],
  ['9007199254740993.0', 'typescript', true],
  ['1E400', 'rust', true],
  ['1E400', 'java', false],
  ['1.50e300', 'rust', false],
])('says whether the fraction %s is changed in %s', async (number, language, isChanged) => {
  expect((await codeFor(`[{"n":${number}}]`, language)).roundsFractions).toBe(isChanged);
});

test.each([
  ['go', /List +\*\[\]int64 +`json:"list,omitempty"`/, /Note +Optional\[\*string\]/],
  ['java', /NON_NULL\)\s+private List<Long> list;/, /private AtomicReference<String> note;/],
  ['rust', /Option::is_none"\)\]\s+pub list: Option<Vec<i64>>/, /note: Option<Option<String>>/],
])('%s tells a missing key from an empty list and from null', async (language, list, note) => {
  const { text } = await codeFor('[{"list":[],"note":null},{"list":[1],"note":"x"},{}]', language);
  expect(text).toMatch(list);
  expect(text).toMatch(note);
});

test('no Java class hides one that the code uses', async () => {
  const json = '{"objectMapper":{"a":1},"typeReference":[1,"x"],"string":{"b":1.5}}';
  const { text } = await codeFor(json, 'java');
  const declared = [...text.matchAll(/^(?:public )?class (\w+)/gm)].map(([, name]) => name);
  expect(declared).toHaveLength(5);
  for (const name of ['ObjectMapper', 'TypeReference', 'String'])
    expect(declared).not.toContain(name);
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
