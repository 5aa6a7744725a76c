import { afterEach, expect, test, vi } from 'vitest';
import { IdleTimer } from '@/lib/engine/idle-timer';

afterEach(() => void vi.useRealTimers());

test('is idle only after a whole quiet time without a holder', () => {
  vi.useFakeTimers();
  const onIdle = vi.fn();
  const timer = new IdleTimer(100, onIdle);
  vi.advanceTimersByTime(99);
  const [first, second] = [timer.hold(), timer.hold()];
  first();
  vi.advanceTimersByTime(1000);
  second();
  vi.advanceTimersByTime(99);
  expect(onIdle).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(onIdle).toHaveBeenCalledOnce();
});

test('becomes idle if nothing ever holds it', () => {
  vi.useFakeTimers();
  const onIdle = vi.fn();
  new IdleTimer(100, onIdle);
  vi.advanceTimersByTime(100);
  expect(onIdle).toHaveBeenCalledOnce();
});
