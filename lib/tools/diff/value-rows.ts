import type { Path } from '../../document/path';
import { stepAt, valueAt, type Branch } from './compare';
import { contrast } from './excerpt';
import { isContainer, stepTo } from './members';
import { DiffRows, foldRun, type Cell, type DiffRow, type Stretch } from './rows';
import { bracket, countLines, lineOf, oneLine, textOf, type Placed } from './value-lines';

type Status = DiffRow['status'];

/** A slot of a branch, as rows. */
abstract class SlotRows {
  constructor(
    readonly branch: Branch,
    readonly slot: number,
    readonly depth: number,
    readonly status: Status,
    readonly change?: number,
  ) {}

  path(): Path {
    const steps: (string | number)[] = [];
    for (let { branch, slot } = this as SlotRows; branch.parent; branch = branch.parent) {
      steps.push(stepAt(branch, slot));
      slot = branch.slot;
    }
    return steps.reverse();
  }

  protected placed(side: 'left' | 'right', slot = this.slot): Placed | undefined {
    const { branch, depth } = this;
    const value = valueAt(branch, side, slot);
    if (value === undefined) return undefined;
    return { value, depth, step: branch.parent && stepTo(branch[side], branch.slots[side][slot]!) };
  }

  protected rowOf(cellOf: (placed: Placed) => Cell | undefined, slot = this.slot): DiffRow {
    const [left, right] = [this.placed('left', slot), this.placed('right', slot)];
    const { status, change } = this;
    return { status, change, left: left && cellOf(left), right: right && cellOf(right) };
  }
}

class Opening extends SlotRows implements Stretch {
  readonly size = 1;

  row(): DiffRow {
    return this.rowOf((placed) => bracket(placed, 'open'));
  }
}

class Closing extends SlotRows implements Stretch {
  readonly size = 1;

  row(): DiffRow {
    return this.rowOf((placed) => bracket(placed, 'close'));
  }
}

/** Each side's value in full. */
class Whole extends SlotRows implements Stretch {
  readonly size = Math.max(
    countLines(this.placed('left')?.value ?? null),
    countLines(this.placed('right')?.value ?? null),
  );

  row(offset: number): DiffRow {
    const row = this.rowOf((placed) => lineOf(placed, offset));
    const [left, right] = [this.placed('left')?.value, this.placed('right')?.value];
    if (this.status !== 'changed' || isContainer(left) || isContainer(right)) return row;
    if (row.left!.kind !== row.right!.kind || row.left!.kind === 'keyword') return row;
    const [before, after] = contrast(textOf(left!), textOf(right!));
    return { ...row, left: { ...row.left!, ...before }, right: { ...row.right!, ...after } };
  }
}

/** Slots with no change inside, a row for each. */
class Run extends SlotRows implements Stretch {
  size = 1;

  until(end: number): this {
    this.size = end - this.slot;
    return this;
  }

  row(offset: number): DiffRow {
    const slot = this.slot + offset;
    const row = { ...this.rowOf(oneLine, slot), status: this.#statusAt(slot) };
    if (this.branch.slots.vacated?.has(slot)) return { ...row, right: undefined };
    const folded = [row.left, row.right].some(
      (cell) => cell?.kind === 'punctuation' && cell.text.length > '{}'.length,
    );
    return { ...row, folded };
  }

  unfold(offset: number): Stretch[] {
    const { branch, depth, status, change } = this;
    const slot = this.slot + offset;
    return [
      new Run(branch, this.slot, depth, status).until(slot),
      new Whole(branch, slot, depth, this.#statusAt(slot), change),
      new Run(branch, slot + 1, depth, status).until(this.slot + this.size),
    ];
  }

  #statusAt(slot: number): Status {
    return this.branch.ignored?.has(slot) ? 'ignored' : this.status;
  }
}

/** Lays a comparison out side by side. No recursion. */
export function rowsOf(root: Branch): DiffRows {
  const stretches: Stretch[] = [];
  const counts = { added: 0, removed: 0, changed: 0, moved: 0 };
  let changes = 0;
  const open = [{ branch: root, next: 0, shown: 0 }];

  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const { branch } = frame;
    const depth = open.length - 1;
    const difference = branch.differences[frame.next++];
    const slot = difference?.slot ?? branch.slots.left.length;
    const runOf = (start: number, end: number): Run =>
      new Run(branch, start, depth, 'same').until(end);
    stretches.push(...foldRun(frame.shown, slot, runOf));
    frame.shown = slot + 1;
    if (!difference) {
      open.pop();
      if (branch.parent) stretches.push(new Closing(branch.parent, branch.slot, depth - 1, 'same'));
      continue;
    }

    const { kind, inside } = difference;
    const moved = branch.slots.origins?.has(slot);
    if (moved) counts.moved++;
    const move = moved ? changes++ : undefined;
    if (kind === 'inside') {
      stretches.push(new Opening(branch, slot, depth, moved ? 'moved' : 'same', move));
      open.push({ branch: inside!, next: 0, shown: 0 });
    } else if (kind === 'same' || kind === 'vacated') {
      stretches.push(new Run(branch, slot, depth, 'moved', move));
    } else {
      counts[kind]++;
      if (moved) stretches.push(new Run(branch, slot, depth, 'moved', move));
      stretches.push(new Whole(branch, slot, depth, kind, changes++));
    }
  }
  return new DiffRows(stretches, counts);
}
