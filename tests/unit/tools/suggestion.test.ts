import { expect, test } from 'vitest';
import { recordsIn } from '@/lib/decode/pipeline';
import { checkSuggestion, findPassage } from '@/lib/tools/repair/suggestion';
import { bytesOf, wasm } from '../support/documents';

const isValid = (json) => recordsIn(json, wasm) > 0;
const check = (text, reply) => checkSuggestion(findPassage(bytesOf(text)), reply, isValid);

test('takes a reply out of its code fence, and lists every change', () => {
  const result = check(
    '{"id": 9007199254740993,\n"a" 1.0}\n',
    '```json\n{"id": 9007199254740992,\n"a": 1.0}\n```',
  );
  expect(result.json).toBe('{"id": 9007199254740992,\n"a": 1.0}\n');
  expect(result.changes.map(({ line, after }) => [line, after.marked])).toEqual([
    [1, '9007199254740992'],
    [2, ':'],
  ]);
});

test.each(['', 'Sure! Here it is: [1]', '[1,]', "{'a':1}"])('refuses the reply "%s"', (reply) => {
  expect(check('[1', reply)).not.toHaveProperty('json');
});

test('gives the model only the passage around an error, and keeps the rest', () => {
  const lines = '  "é😀",\n'.repeat(2000);
  const text = `[\n${lines}  oops,\n${lines}  1.0\n]`;
  const passage = findPassage(bytesOf(text));
  expect(bytesOf(passage.text).length).toBeLessThanOrEqual(3000);
  const result = checkSuggestion(passage, passage.text.replace('oops', '"oops"').trim(), isValid);
  expect(result).toMatchObject({ json: text.replace('oops', '"oops"'), changes: [{ line: 2002 }] });
});

test('refuses bytes that are not UTF-8, which a rewriting would lose', () => {
  expect(findPassage(Uint8Array.of(0x5b, 0x22, 0xff, 0x22)).obstacle.code).toBe('invalid-utf8');
});
