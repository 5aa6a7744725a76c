import { toPointer } from '../../document/path';
import { writeParts } from '../value/write';
import { stepAt, valueAt, type Branch } from './compare';
import { NONE } from './sequence';

/** Which slots of an array hold an item just now, as a Fenwick tree, for each item's index. */
class Occupancy {
  readonly #sums: Int32Array;

  constructor({ slots }: Branch) {
    this.#sums = new Int32Array(slots.left.length + 1);
    slots.left.forEach((position, slot) => {
      if (position !== NONE && !slots.origins?.has(slot)) this.change(slot, 1);
    });
  }

  change(slot: number, by: 1 | -1): void {
    for (let at = slot + 1; at < this.#sums.length; at += at & -at) this.#sums[at]! += by;
  }

  indexOf(slot: number): number {
    let index = 0;
    for (let at = slot; at > 0; at -= at & -at) index += this.#sums[at]!;
    return index;
  }
}

interface Frame {
  branch: Branch;
  pointer: string;
  next: number;
  occupancy?: Occupancy;
}

/** RFC 6902, an operation to a line, in pieces. Numbers are spelled as on the right. */
export function* writePatch(root: Branch): Generator<string> {
  const open: Frame[] = [{ branch: root, pointer: '', next: 0 }];
  let count = 0;
  const begin = (op: string, path: string): string =>
    `${count++ > 0 ? ',' : '['}\n  {"op":"${op}","path":${JSON.stringify(path)}`;

  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const { branch, occupancy } = frame;
    const difference = branch.differences[frame.next++];
    if (!difference) {
      open.pop();
      continue;
    }
    const { slot, kind, inside } = difference;
    const origin = branch.slots.origins?.get(slot);
    if (origin !== undefined) {
      const from = pointerTo(frame, origin);
      occupancy!.change(origin, -1);
      occupancy!.change(slot, 1);
      yield `${begin('move', pointerTo(frame, slot))},"from":${JSON.stringify(from)}}`;
    }
    const pointer = pointerTo(frame, slot);
    if (inside) {
      const items = inside.left.keys ? undefined : new Occupancy(inside);
      open.push({ branch: inside, pointer, next: 0, occupancy: items });
    } else if (kind === 'removed') {
      occupancy?.change(slot, -1);
      yield `${begin('remove', pointer)}}`;
    } else if (kind === 'added' || kind === 'changed') {
      if (kind === 'added') occupancy?.change(slot, 1);
      yield `${begin(kind === 'added' ? 'add' : 'replace', pointer)},"value":`;
      yield* writeParts(valueAt(branch, 'right', slot)!);
      yield '}';
    }
  }
  yield count > 0 ? '\n]\n' : '[]\n';
}

function pointerTo({ branch, pointer, occupancy }: Frame, slot: number): string {
  if (!branch.parent) return '';
  return pointer + toPointer([occupancy ? occupancy.indexOf(slot) : stepAt(branch, slot)]);
}
