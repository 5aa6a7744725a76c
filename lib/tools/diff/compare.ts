import { compareNumbers } from '../value/numbers';
import { isNumber, spellingOf, type Value } from '../value/value';
import { Aligner } from './align';
import { descend, watchFor, type Pattern, type Watch } from './ignore';
import { membersOf, stepTo, type Container, type Members } from './members';
import { NONE } from './sequence';
import { slotsByKey, type Slots } from './slots';

export interface CompareOptions {
  /** Items of arrays are known by the first of these keys that they have, or else by content. */
  keys?: string[];
  ignore?: Pattern[];
}

/** Two containers of one kind that differ. The root is a branch around the two documents. */
export interface Branch {
  left: Members;
  right: Members;
  slots: Slots;
  /** In the order of their slots. */
  differences: Difference[];
  ignored?: Set<number>;
  parent?: Branch;
  /** Its slot in the parent. */
  slot: number;
}

export interface Difference {
  slot: number;
  /** `same` is for an item that has only moved, and `vacated` for the place that it left. */
  kind: 'added' | 'removed' | 'changed' | 'inside' | 'same' | 'vacated';
  inside?: Branch;
}

export interface Comparison {
  root: Branch;
  /** How many places the patterns matched. */
  ignored: number;
  foundKey: boolean;
}

interface Frame {
  branch: Branch;
  watch: Watch;
  next: number;
  /** The part of the whole work that lies before this branch, and in each of its slots. */
  done: number;
  share: number;
}

const PROGRESS_STEPS = 1 << 17;

/** Compares by meaning, without recursion. `onProgress` gets 0 to 1. */
export function compare(
  left: Value,
  right: Value,
  { keys = [], ignore = [] }: CompareOptions = {},
  onProgress?: (fraction: number) => void,
): Comparison {
  const aligner = new Aligner(keys);
  const root: Branch = {
    left: { values: [left] },
    right: { values: [right] },
    slots: { left: [0], right: [0] },
    differences: [],
    slot: 0,
  };
  const open: Frame[] = [{ branch: root, watch: watchFor(ignore), next: 0, done: 0, share: 1 }];
  let [ignored, steps] = [0, 0];

  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const { branch } = frame;
    if (frame.next === branch.slots.left.length) {
      open.pop();
      close(branch);
      continue;
    }
    const slot = frame.next++;
    const done = frame.done + slot * frame.share;
    if (++steps % PROGRESS_STEPS === 0) onProgress?.(done);
    const watch = branch.parent ? watchAt(branch, slot, frame.watch) : frame.watch;
    if (!watch) {
      (branch.ignored ??= new Set()).add(slot);
      if (!branch.slots.vacated?.has(slot)) ignored++;
      continue;
    }
    const kind = kindAt(branch, slot);
    if (kind === 'inside') {
      const inside = branchAt(branch, slot, aligner, watch);
      const share = frame.share / inside.slots.left.length;
      open.push({ branch: inside, watch, next: 0, done, share });
    } else note(branch, slot, kind);
  }
  return { root, ignored, foundKey: aligner.foundKey };
}

export function valueAt(branch: Branch, side: 'left' | 'right', slot: number): Value | undefined {
  const position = branch.slots[side][slot]!;
  return position === NONE ? undefined : branch[side].values[position];
}

/** A slot's key or index: that on the right, unless only the left has it. */
export function stepAt({ left, right, slots }: Branch, slot: number): string | number {
  const position = slots.right[slot]!;
  return position === NONE ? stepTo(left, slots.left[slot]!) : stepTo(right, position);
}

function watchAt(branch: Branch, slot: number, watch: Watch): Watch | null {
  if (watch.length === 0) return watch;
  const step = stepAt(branch, slot);
  const position = branch.slots.left[slot]!;
  return descend(watch, step, position === NONE ? step : stepTo(branch.left, position));
}

function kindAt(branch: Branch, slot: number): Difference['kind'] {
  if (branch.slots.vacated?.has(slot)) return 'vacated';
  const left = valueAt(branch, 'left', slot);
  const right = valueAt(branch, 'right', slot);
  if (left === right) return 'same';
  if (left === undefined) return 'added';
  if (right === undefined) return 'removed';
  if (Array.isArray(left) && Array.isArray(right)) return 'inside';
  if (left instanceof Map && right instanceof Map) return 'inside';
  if (!isNumber(left) || !isNumber(right)) return 'changed';
  const equal = spellingOf(left) === spellingOf(right) || compareNumbers(left, right) === 0;
  return equal ? 'same' : 'changed';
}

function branchAt(parent: Branch, slot: number, aligner: Aligner, watch: Watch): Branch {
  const left = membersOf(valueAt(parent, 'left', slot) as Container);
  const right = membersOf(valueAt(parent, 'right', slot) as Container);
  const slots = left.keys
    ? slotsByKey(left.keys, right.keys!)
    : aligner.align(left.values, right.values, watch);
  return { left, right, slots, differences: [], parent, slot };
}

function close(branch: Branch): void {
  const { parent, slot, differences } = branch;
  if (!parent) return;
  if (differences.length > 0) parent.differences.push({ slot, kind: 'inside', inside: branch });
  else note(parent, slot, 'same');
}

function note(branch: Branch, slot: number, kind: Difference['kind']): void {
  if (kind !== 'same' || branch.slots.origins?.has(slot)) branch.differences.push({ slot, kind });
}
