import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repair } from '@/lib/tools/repair';

const encoder = new TextEncoder();
const isObject = (value) => typeof value === 'object' && value !== null;

/** What Repair offers, or undefined if it refuses. */
function repaired(bytes) {
  const isJson = (json) => {
    try {
      JSON.parse(new TextDecoder().decode(json));
      return true;
    } catch {
      return false;
    }
  };
  const { json } = repair(bytes, isJson);
  return json === undefined ? undefined : JSON.parse(json);
}

/** Only the last member may differ, by being such a prefix itself. A number is whole or absent. */
function isPrefix(part, whole) {
  if (typeof part === 'string') return typeof whole === 'string' && whole.startsWith(part);
  if (!isObject(part) || !isObject(whole)) return part === whole;
  if (Array.isArray(part) !== Array.isArray(whole)) return false;
  const [kept, all] = [Object.entries(part), Object.entries(whole)];
  return kept.every(([key, value], index) => {
    if (all[index]?.[0] !== key) return false;
    if (index === kept.length - 1) return isPrefix(value, all[index][1]);
    return JSON.stringify(value) === JSON.stringify(all[index][1]);
  });
}

function documentsOf(key, scalar) {
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, tie('container')),
    container: fc.oneof(
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  return container;
}

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });

test('the repair of a document cut at any byte is a prefix of its data, and keeps up with the cut', () => {
  const text = textOf(
    ...'{}[]():,"\'\\\n é😀#',
    ', then add:',
    '// ',
    '/*',
    '```',
    'null',
    '...',
    '<b>',
  );
  const scalar = fc.oneof(text, fc.constantFrom(true, false, null, 1299, -0.25, 1e21, 5e-7));
  const documents = documentsOf(
    text.map((key) => `k${key}`),
    scalar,
  );
  const property = fc.property(documents, fc.nat(2), fc.boolean(), (document, indent, isAscii) => {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const json = JSON.stringify(document, null, indent);
    const bytes = encoder.encode(isAscii ? json.replace(/[\x80-\uffff]/g, escape) : json);
    let last = repaired(bytes.subarray(0, 1));
    for (let length = 1; length < bytes.length; length++) {
      const result = repaired(bytes.subarray(0, length));
      expect(isPrefix(result, document), `${length} bytes`).toBe(true);
      expect(isPrefix(last, result), `${length} bytes`).toBe(true);
      last = result;
    }
    // Without its last bracket, the document is whole but for a number that touches the end.
    if (!/\d.$/.test(json)) expect(JSON.stringify(last)).toBe(JSON.stringify(document));
  });
  fc.assert(property, { seed: 14, numRuns: 100 });
});

/** Every word inside a string or a call has this in it, and no real key has. */
const INSIDE = 'zz';

class Source {
  constructor(readonly text) {}
}

function print(value, quote, gap) {
  if (value instanceof Source) return value.text;
  if (typeof value === 'string') return quote + value + quote;
  if (!isObject(value)) return String(value);
  const members = Object.entries(value).map(
    ([key, member]) =>
      (Array.isArray(value) ? '' : `${quote}${key}${quote}: `) + print(member, quote, gap),
  );
  const [opener, closer] = Array.isArray(value) ? '[]' : '{}';
  return opener + members.join(`,${gap}`) + closer;
}

function keysOf(value) {
  if (!isObject(value)) return [];
  const own = Array.isArray(value) ? [] : Object.keys(value);
  return [...own, ...Object.values(value).flatMap(keysOf)];
}

test('no key is made of text that was inside a string or a call', () => {
  const prose = textOf(
    ' zz',
    ', zz',
    ', zz: zz',
    ', zz zz:',
    ' (zz, zz)',
    '\nzz: zz',
    ' "zz" zz',
    " zz's",
  );
  const call = fc
    .constantFrom(
      'f(zz, zz)',
      'a.b(zz=1, zz={zz: 1})',
      'Id("zz, zz: 1")',
      "D('zz', 1)",
      '<U zz, zz: 1>',
      '(zz, zz)',
    )
    .map((text) => new Source(text));
  const scalar = fc.oneof(
    prose.map((text) => `zz${text}`),
    call,
    fc.constantFrom(1, true, null),
  );
  const documents = documentsOf(fc.constantFrom('a', 'name', 'two words'), scalar);
  const style = fc.tuple(fc.constantFrom('"', "'"), fc.constantFrom(' ', '\n'));
  let offered = 0;
  let tried = 0;
  const property = fc.property(documents, style, (document, [quote, gap]) => {
    const text = print(document, quote, gap);
    const signs = [...text.matchAll(/[,:"'()[\]{}]/g)].map(({ index }) => index);
    const cut = [...text].map((_, at) => text.slice(0, at + 1));
    const short = signs.map((at) => text.slice(0, at) + text.slice(at + 1));
    for (const damaged of [...cut, ...short]) {
      const result = repaired(encoder.encode(damaged));
      expect(
        keysOf(result).filter((key) => key.includes(INSIDE)),
        damaged,
      ).toEqual([]);
      offered += Number(result !== undefined);
      tried++;
    }
  });
  fc.assert(property, { seed: 14, numRuns: 100 });
  // Refusing everything would also make no such key.
  expect(offered / tried).toBeGreaterThan(0.8);
});
