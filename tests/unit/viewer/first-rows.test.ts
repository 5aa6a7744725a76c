import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstRows } from '@/components/overlay/first-screen/rows';
import { document, mutatedBytes, seeded } from '../support/arbitraries';

function rowsOf({ token, open, close, members }, depth = 0, key = undefined, comma = false) {
  if (token || members.length === 0) return [{ depth, key, value: token ?? open + close, comma }];
  const inside = members.flatMap((member, at) =>
    rowsOf(member.value, depth + 1, member.key, at < members.length - 1),
  );
  return [{ depth, key, value: open, comma: false }, ...inside, { depth, value: close, comma }];
}

const container = document.filter(({ root }) => root.members?.length > 0);

test('gives the first rows of a document, with tokens as spelled', () => {
  const property = fc.property(
    container,
    fc.integer({ min: 1, max: 40 }),
    ({ root, text }, count) => {
      expect(firstRows(text, count)).toEqual(rowsOf(root).slice(0, count));
    },
  );
  fc.assert(property, seeded(300));
});

test('never shows a row that the rest of the body would change', () => {
  const property = fc.property(container, fc.nat(), ({ root, text }, cut) => {
    const rows = firstRows(text.slice(0, cut % text.length), 3);
    expect(rows).toEqual(rowsOf(root).slice(0, rows.length));
  });
  fc.assert(property, seeded(500));
});

test('shows a whole document only if it is valid', () => {
  const property = fc.property(mutatedBytes, (bytes) => {
    const text = new TextDecoder().decode(bytes);
    if (firstRows(text, 10_000).length > 0) expect(() => JSON.parse(text)).not.toThrow();
  });
  fc.assert(property, seeded(1000));
});

test('leaves a long string to the viewer, which cuts it', () => {
  expect(firstRows(`["${'x'.repeat(5000)}"]`, 10)).toEqual([]);
});
