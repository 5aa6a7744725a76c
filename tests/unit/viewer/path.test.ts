import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJavaScript, toPointer } from '@/lib/document/path';

test('a JavaScript path evaluates to its node', () => {
  const key = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('__proto__'));
  const property = fc.property(fc.array(fc.oneof(key, fc.nat())), (path) => {
    const json = path.reduceRight<unknown>((inner, step) => ({ [step]: inner }), 'node');
    expect(runInNewContext(toJavaScript(path), { json })).toBe('node');
  });
  fc.assert(property, { seed: 1 });
});

test('writes the pointers of RFC 6901', () => {
  const paths = [[], ['foo', 0], [''], ['a/b'], ['m~n'], [' ']];
  expect(paths.map(toPointer)).toEqual(['', '/foo/0', '/', '/a~1b', '/m~0n', '/ ']);
});
