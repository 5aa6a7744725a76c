import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { bodyOf, filterValues, readStorage } from '@/lib/network/storage';

const stored = new Map([
  ['item10', '{"id":9007199254740993}'],
  ['item2', '["É"'],
  ['__proto__', '"dark"'],
  ['count', '12'],
  ['log', '[INFO] started'],
]);
const window = {
  localStorage: {
    length: stored.size,
    key: (index: number) => [...stored.keys()][index],
    getItem: (key: string) => stored.get(key),
  },
  get sessionStorage() {
    throw new Error('Access is denied.\n    at <anonymous>');
  },
};
const read = () => readStorage(async (expression) => runInNewContext(expression, { window }));

test('lists JSON values by key as they are spelled, and names an area that refuses', async () => {
  expect(await read()).toMatchObject({
    values: [
      { key: '__proto__', text: '"dark"' },
      { key: 'item2', text: '["É"', size: 5 },
      { key: 'item10', text: '{"id":9007199254740993}' },
    ],
    others: 2,
    refusals: [{ area: 'sessionStorage', cause: 'Access is denied.' }],
  });
});

test('filters by words in the key and the value', async () => {
  expect(filterValues((await read()).values, 'ITEM é')).toMatchObject([{ key: 'item2' }]);
});

test('keeps half a surrogate pair as an escape', async () => {
  expect(await bodyOf('"😀\ud800"').text()).toBe('"😀\\ud800"');
});
