import type { Value } from '../value/value';
import { Refusal } from './writer';

export interface Step {
  /** A key or an index. The root has none. */
  key?: string | number;
  value: Value;
  depth: number;
  /** A `leaf` is a scalar or an empty container; other containers open, and later close. */
  part: 'leaf' | 'open' | 'close';
}

interface WalkOptions {
  maxDepth?: number;
  progress?: (fraction: number) => void;
}

export function sizeOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  return value instanceof Map ? value.size : 0;
}

/** Every value in source order, without recursion. */
export function* walk(root: Value, options: WalkOptions = {}): Generator<Step> {
  const { maxDepth = Infinity, progress } = options;
  const open: { step: Step; entries: Iterator<[string | number, Value]> }[] = [];
  let done = 0;

  function enter(value: Value, key?: string | number): Step {
    const depth = open.length;
    if (depth > maxDepth) throw new Refusal('depth', maxDepth);
    if (depth === 1) progress?.(done++ / sizeOf(root));
    const step: Step = { key, value, depth, part: sizeOf(value) > 0 ? 'open' : 'leaf' };
    if (step.part === 'open' && (Array.isArray(value) || value instanceof Map)) {
      open.push({ step, entries: value.entries() });
    }
    return step;
  }

  yield enter(root);
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const next = frame.entries.next();
    yield next.done ? { ...open.pop()!.step, part: 'close' } : enter(next.value[1], next.value[0]);
  }
}
