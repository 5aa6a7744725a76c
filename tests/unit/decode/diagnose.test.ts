import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose, explainRecords } from '@/lib/decode/diagnose';
import { CODES } from '@/lib/decode/diagnose/codes';
import { locate } from '@/lib/decode/diagnose/locate';
import { MAX_FINDINGS } from '@/lib/decode/finding';
import { english } from '@/lib/i18n/catalogs/en';

const bytesOf = (text: string) => new TextEncoder().encode(text);
const located = (text: string) => locate(bytesOf(text), diagnose(bytesOf(text)));
const codesOf = (text: string) => diagnose(bytesOf(text)).map(({ code }) => code);

// « and » enclose what is to be marked, and ‹ comes before the related place.
test.each([
  ['trailing-comma', '{"a":[1«,» ]}'],
  ['trailing-comma', '{"a":1}«,»'],
  ['missing-comma', '{"a":1\n «"»b":2}'],
  ['missing-comma', '["a" «"»b"]'],
  ['missing-comma', '{"a":1«;» "b":2}'],
  ['extra-comma', '[1,«,,»2]'],
  ['missing-colon', '{"a" «1», "b":2}'],
  ['missing-colon', '{"a" «=>» 1}'],
  ['missing-colon', '{"a"«,» 1}'],
  ['extra-colon', '{"a":«:»1}'],
  ['missing-key', '{"a":1, «[»2]}'],
  ['missing-value', '{"a":«», "b":2}'],
  ['missing-value', '{"a":«»\n "b":2}'],
  ['single-quotes', `[«'it\\'s "so"'», 1]`],
  ['curly-quotes', '{«“a”»: 1}'],
  ['backticks', '[«`a`»]'],
  ['unquoted-key', '{«first name»: 1}'],
  ['unquoted-text', '{"a": «see https://example.test/x», "b": 1}'],
  ['unquoted-text', '{"a": «12:30»}'],
  ['comment', "[1, «// it's ]»\n2]"],
  ['comment', '[1«/* " */»]'],
  ['comment', '[1 «# one»\n]'],
  ['unclosed-comment', '[1 «/* one ]»'],
  ['mismatched-bracket', '{"a":‹[1,2«}», "b":3}'],
  ['mismatched-bracket', '{"a":‹[1,2«}»'],
  ['mismatched-bracket', '‹{"a":1«]»}'],
  ['mismatched-bracket', '{"a":‹[1«}»]'],
  ['unclosed-bracket', '{"a":‹[1,2«», "b":3}'],
  ['unclosed-bracket', '[‹{"a":1«», {"a":2}]'],
  ['unclosed-bracket', '{"a":1}\n‹{"a":2«»\n{"a":3}'],
  ['extra-bracket', '{"a":1}«}»'],
  ['missing-brace', '«"a"»: 1, "b": 2'],
  ['bad-escape', '["«\\d»+\\w"]'],
  ['bad-escape', '["«\\u12»"]'],
  ['windows-path', '["C:«\\U»sers\\x"]'],
  ['windows-path', '{"a":"C:«\\d»ir\\", "b":1}'],
  ['control-character', '["a«\t»b\tc"]'],
  ['control-character', '{"a":"one«\n»two\nthree", "b":1}'],
  ['inner-quote', '{"a":"say «"»hi", then go", "b":1}'],
  ['inner-quote', '["<a href=«"»x">"]'],
  ['unclosed-string', '{"a":«"x»,\n"b":1}'],
  ['unclosed-string', '{"a":«"x», "b":1}'],
  ...['007', '+1', '.5', '1.', '0x1F', '1e', '1.2.3', '-'].map((it) => ['bad-number', `[«${it}»]`]),
  ['non-finite-number', '[«-Infinity»]'],
  ['undefined-literal', '{"a":«undefined»}'],
  ['python-literal', '[«None»]'],
  ['invisible-character', '{«\u00a0 \u00a0»"a":1}'],
  ['invisible-character', '[1«\u200b»]'],
  ['truncated', '{"a":[‹{"b":tr«»'],
  ['truncated', '{"a":‹[1,«»\n'],
  ['truncated', '{"a":[‹"b\\u00«»'],
  ['markup', '«<!doctype html>»\n<style>a { b: c }</style>'],
  ['markdown-fence', '«```json»\n{"a":1}\n```\n'],
  ['leading-text', '«2024-01-01 12:00:00 [main] INFO got» {"a":1}'],
  ['leading-text', '«[INFO]» [1,2]'],
  ['trailing-text', '{"a":1} «took 3 ms»'],
  ['several-values', '{"a":1}«{»"a":2}{"a":3}'],
  ['no-json', '«Bad Gateway»'],
  ['duplicate-key', '{‹"a":{"a":1},«"\\u0061"»:2}'],
])('finds %s, and nothing else, in %j', (code, marked) => {
  const offsetOf = (sign: string) =>
    bytesOf(marked.slice(0, marked.indexOf(sign)).replace(/[«»‹]/g, '')).length;
  expect(diagnose(bytesOf(marked.replace(/[«»‹]/g, '')))).toEqual([
    {
      code,
      severity: code === 'duplicate-key' ? 'warning' : 'error',
      start: offsetOf('«'),
      end: offsetOf('»'),
      related: marked.includes('‹') ? offsetOf('‹') : undefined,
    },
  ]);
});

test('finds each of several problems, in order', () => {
  expect(codesOf(`{'a': True, b: [1 2,], "c": 01 // x\n`)).toEqual([
    'single-quotes',
    'python-literal',
    'unquoted-key',
    'missing-comma',
    'trailing-comma',
    'bad-number',
    'truncated',
    'comment',
  ]);
});

test('finds bytes that are not UTF-8, such as an encoded surrogate', () => {
  const findings = diagnose(Uint8Array.of(0x22, 0xed, 0xa0, 0x80, 0x22));
  expect(findings).toMatchObject([{ code: 'invalid-utf8', start: 1 }]);
});

test('stops at the limit, and keeps room for errors after many duplicates', () => {
  expect(codesOf(`[${'None,'.repeat(1000)}1]`)).toHaveLength(MAX_FINDINGS);
  expect(codesOf(`{${'"a":1,'.repeat(1000)}}`).at(-1)).toBe('trailing-comma');
});

test('explains a bad record by its own problems, placed in the whole text', () => {
  const bad = { code: 'record-bad', severity: 'error', start: 4, end: 7 } as const;
  expect(explainRecords(bytesOf('[1]\n[2}\n[3]'), [bad])).toMatchObject([
    { code: 'mismatched-bracket', start: 6, end: 7, related: 4 },
  ]);
});

test('reads any depth', () => {
  expect(codesOf('['.repeat(200_000))).toEqual(['truncated']);
});

test('calls every proper prefix of a document truncated, and nothing else', () => {
  const bytes = bytesOf('{"a": [-1.5e+3, true, null], "é\\u00e9\\n😀": {"b": "x, y"}}');
  for (let length = 1; length < bytes.length; length++) {
    const codes = diagnose(bytes.subarray(0, length)).map(({ code }) => code);
    expect(codes, `${length} bytes`).toEqual(['truncated']);
  }
});

function parses(text: string) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Whether the lines can be grouped so that each group is one value. */
function isJsonOrLines(text: string) {
  let [pending, values] = ['', 0];
  for (const line of text.split('\n')) {
    pending += `${line}\n`;
    if (parses(pending)) [pending, values] = ['', values + 1];
  }
  return values > 0 && /^[ \t\r\n]*$/.test(pending);
}

test('finds an error exactly when JSON.parse does', () => {
  const piece = fc.constantFrom(...'{}[],:"\'\\ \n\r\t01-+.eE/*#`<\u00a0“a', '', 'null', '"k":');
  const change = fc.tuple(fc.nat(), fc.nat(2), piece);
  const document = fc
    .tuple(fc.array(fc.jsonValue({ maxDepth: 3 }), { minLength: 1, maxLength: 2 }), fc.nat(1))
    .map(([values, indent]) => values.map((it) => JSON.stringify(it, null, indent)).join('\n'));
  const property = fc.property(document, fc.array(change, { maxLength: 3 }), (text, changes) => {
    for (const [place, length, insert] of changes) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + insert + text.slice(at + length);
    }
    const hasError = diagnose(bytesOf(text)).some(({ severity }) => severity === 'error');
    expect(hasError).toBe(!isJsonOrLines(text));
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test('counts columns in code points, and editor positions in UTF-16 with one for CRLF', () => {
  expect(located('[\r\n  "é😀", None}')).toMatchObject([
    {
      line: 2,
      column: 9,
      position: 11,
      endPosition: 15,
      excerpt: { before: '"é😀", ', marked: 'None', after: '}' },
    },
    { line: 2, column: 13, relatedPlace: { line: 1, column: 1 } },
  ]);
});

test('cuts the excerpt of a long line between characters', () => {
  const [{ excerpt }] = located(`["${'😀'.repeat(500)}",None,"${'é'.repeat(500)}"]`);
  expect(excerpt.before).toMatch(/^…(😀)+",$/);
  expect(excerpt.after).toMatch(/^,"é+…$/);
});

test('has a sentence and a fix for every code', () => {
  const ids = CODES.flatMap((code) => [`finding.${code}`, `finding.${code}.fix`]);
  expect(ids.filter((id) => !(id in english))).toEqual([]);
});
