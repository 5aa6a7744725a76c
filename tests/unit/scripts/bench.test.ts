import { expect, test } from 'vitest';
import { DidNotFinish, median, race } from '@/scripts/bench/race';
import { recordsOf, repeatRecords } from '@/scripts/bench/records';

test('records keep their whitespace and number spelling', () => {
  const text = '{"n": 3, "items": [\n  {"a": 1.0},\n  {"b": "],\\""},\n  [1E400, -0]\n]}';
  expect(recordsOf(text, 'a')).toEqual(['\n  {"a": 1.0}', '\n  {"b": "],\\""}', '\n  [1E400, -0]']);
});

test('each line of JSON Lines is a record', () => {
  expect(recordsOf('[1]\n\n{"a":2}\n', 'a')).toEqual(['[1]', '{"a":2}']);
});

test('a file that is not JSON is refused by name', () => {
  expect(() => recordsOf('{"a":', 'broken.json')).toThrow('broken.json is neither');
});

test('records repeat in order up to the size', () => {
  expect(repeatRecords(['1.0', '2.0'], 20).toString()).toBe(
    '{"benchmark_records":[1.0,2.0,1.0,2.0,1.0]}',
  );
});

test('a race takes turns, and leaves the warm-up out of the median', async () => {
  let order = '';
  const contender = (label: string, times: number[]) => ({
    label,
    async run() {
      order += label;
      return times.shift()!;
    },
  });
  const results = await race([contender('a', [900, 10, 2, 9]), contender('b', [900, 4, 6, 5])], 3);
  expect(order).toBe('abbaabba');
  expect(results.map(median)).toEqual([9, 5]);
});

test('a contender that fails once has no median', async () => {
  const times = [1, 1];
  const run = async () => times.shift() ?? Promise.reject(new DidNotFinish('over 1 s'));
  const [result] = await race([{ label: 'a', run }], 3);
  expect([median(result), result.failure]).toEqual([undefined, 'over 1 s']);
});
