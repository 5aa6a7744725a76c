import { expect, test } from 'vitest';
import { Speedometer } from '@/lib/viewer/speedometer';

test('counts from the first reading, and rounds the time left up', () => {
  const meter = new Speedometer();
  expect(meter.read(0, 500, 1000)).toBeUndefined();
  expect(meter.read(500, 600, 1100)).toEqual({ bytesPerSecond: 200, secondsLeft: 3 });
  expect(meter.read(1000, 700, 0)).toEqual({ bytesPerSecond: 200 });
});

test('forgets a fast start, and promises no end once nothing moves', () => {
  const meter = new Speedometer();
  meter.read(0, 0, 1000);
  for (const time of [1000, 2000, 3000]) meter.read(time, 900, 1000);
  expect(meter.read(4000, 900, 1000)).toEqual({ bytesPerSecond: 0 });
});

test('starts afresh when another document takes the place of a longer one', () => {
  const meter = new Speedometer();
  meter.read(0, 5000, 0);
  expect(meter.read(500, 100, 0)).toBeUndefined();
  expect(meter.read(1000, 200, 0)).toEqual({ bytesPerSecond: 200 });
});
