import { NONE, type Match, type Partners } from './sequence';

/** Two containers' children in one order. Each slot has a position on a side, or NONE. */
export interface Slots {
  left: number[];
  right: number[];
  /** A moved item has two slots with both positions: this leads from its new one to its old one. */
  origins?: Map<number, number>;
  vacated?: Set<number>;
}

/** In the left's order, with the keys that only the right has at the end. */
export function slotsByKey(leftKeys: string[], rightKeys: string[]): Slots {
  const left = leftKeys.map((_, at) => at);
  const inStep = (key: string, at: number): boolean => key === rightKeys[at];
  if (leftKeys.length === rightKeys.length && leftKeys.every(inStep)) return { left, right: left };

  const unmatched = new Map(rightKeys.map((key, at) => [key, at]));
  const right = leftKeys.map((key) => {
    const at = unmatched.get(key) ?? NONE;
    unmatched.delete(key);
    return at;
  });
  for (const at of unmatched.values()) {
    left.push(NONE);
    right.push(at);
  }
  return { left, right };
}

export function slotsInOrder(partners: Partners, rightLength: number, moves: Match[] = []): Slots {
  const slots: Slots = { left: [], right: [] };
  let nextRight = 0;
  for (let at = 0; at <= partners.length; at++) {
    const partner = partners[at] ?? rightLength;
    for (; nextRight < partner; nextRight++) {
      slots.left.push(NONE);
      slots.right.push(nextRight);
    }
    if (at === partners.length) break;
    slots.left.push(at);
    slots.right.push(partner);
    if (partner !== NONE) nextRight++;
  }
  if (moves.length > 0) link(slots, moves, partners.length, rightLength);
  return slots;
}

function link(slots: Slots, moves: Match[], leftLength: number, rightLength: number): void {
  const [leftSlots, rightSlots] = [new Int32Array(leftLength), new Int32Array(rightLength)];
  slots.left.forEach((at, slot) => at === NONE || (leftSlots[at] = slot));
  slots.right.forEach((at, slot) => at === NONE || (rightSlots[at] = slot));
  slots.origins = new Map();
  for (const [left, right] of moves) {
    const [from, to] = [leftSlots[left]!, rightSlots[right]!];
    slots.right[from] = right;
    slots.left[to] = left;
    slots.origins.set(to, from);
  }
  slots.vacated = new Set(slots.origins.values());
}
