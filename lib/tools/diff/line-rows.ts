import { contrast, shorten } from './excerpt';
import { hashText } from './fingerprint';
import { DiffRows, foldRun, type Cell, type DiffRow, type Stretch } from './rows';
import { alignSequences, gapsOf, NONE } from './sequence';
import { slotsInOrder, type Slots } from './slots';

interface Texts {
  left: string[];
  right: string[];
  slots: Slots;
}

class Lines implements Stretch {
  readonly size: number;

  constructor(
    readonly texts: Texts,
    readonly start: number,
    end: number,
    readonly change?: number,
  ) {
    this.size = end - start;
  }

  row(offset: number): DiffRow {
    const { texts, change } = this;
    const slot = this.start + offset;
    const status = statusAt(texts, slot);
    const sides = (['left', 'right'] as const).map((side) => {
      const at = texts.slots[side][slot]!;
      // A carriage return would be a difference that nobody could see.
      return at === NONE
        ? undefined
        : { label: at + 1, line: texts[side][at]!.replace(/\r$/, '␍') };
    });
    const marked = status === 'changed' ? contrast(sides[0]!.line, sides[1]!.line) : [];
    const [left, right] = sides.map(
      (side, at): Cell | undefined =>
        side && {
          depth: 0,
          label: side.label,
          text: shorten(side.line),
          kind: 'text',
          ...marked[at],
        },
    );
    return { status, change, left, right };
  }
}

/** A line diff. Lines that differ only in white space face each other, and count as changed. */
export function compareLines(leftText: string, rightText: string): DiffRows {
  const [left, right] = [leftText.split('\n'), rightText.split('\n')];
  const hashLine = (line: string): number => hashText(line.replace(/\s+/g, ''));
  const partners = alignSequences(left.map(hashLine), right.map(hashLine));
  for (const { leftStart, leftEnd, rightStart, rightEnd } of gapsOf(partners, right.length)) {
    const facing = Math.min(leftEnd - leftStart, rightEnd - rightStart);
    for (let step = 0; step < facing; step++) partners[leftStart + step] = rightStart + step;
  }
  const texts = { left, right, slots: slotsInOrder(partners, right.length) };
  const { length } = texts.slots.left;

  const stretches: Stretch[] = [];
  const counts = { added: 0, removed: 0, changed: 0, moved: 0 };
  const isSame = (slot: number): boolean => statusAt(texts, slot) === 'same';
  let changes = 0;
  for (let start = 0, end = 0; start < length; start = end) {
    const same = isSame(start);
    for (; end < length && isSame(end) === same; end++) {
      const status = statusAt(texts, end);
      if (status !== 'same') counts[status]++;
    }
    if (same) stretches.push(...foldRun(start, end, (from, to) => new Lines(texts, from, to)));
    else stretches.push(new Lines(texts, start, end, changes++));
  }
  return new DiffRows(stretches, counts);
}

function statusAt(texts: Texts, slot: number): 'added' | 'removed' | 'changed' | 'same' {
  const [left, right] = [texts.slots.left[slot]!, texts.slots.right[slot]!];
  if (left === NONE) return 'added';
  if (right === NONE) return 'removed';
  return texts.left[left] === texts.right[right] ? 'same' : 'changed';
}
