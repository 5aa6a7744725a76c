import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { addressOf } from '@/lib/cli/arguments';

const folder = fileURLToPath(new URL('.', import.meta.url));

test("finds a file relative to the caller's folder", () => {
  expect(addressOf('arguments.test.ts', folder)).toBe(import.meta.url);
});

test('keeps the query and fragment of a URL', () => {
  expect(addressOf('https://example.test/a?b=1#/c', folder)).toBe('https://example.test/a?b=1#/c');
});

test('reads a local host and port as an http address', () => {
  expect(addressOf('localhost:3000/items', folder)).toBe('http://localhost:3000/items');
});

test('names the file that it looked for', () => {
  expect(() => addressOf('missing.json', folder)).toThrow(`no file ${folder}missing.json`);
});
