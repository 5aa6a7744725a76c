import type { Value } from '../value/value';
import { Fingerprints, hashText, mix } from './fingerprint';
import { descend, type Watch } from './ignore';
import { isContainer } from './members';
import {
  alignSequences,
  gapsOf,
  keepRising,
  matchInTurn,
  MAX_MAPPED,
  NONE,
  type Gap,
  type Match,
  type Partners,
} from './sequence';
import { slotsInOrder, type Slots } from './slots';

/** How many of a record's first members are looked at for a likeness. */
const TELLING_MEMBERS = 12;

/** One of the two arrays. */
interface Side {
  items: Value[];
  watch: Watch;
  /** 1 for an item that has moved, and so faces nothing where it is. */
  moved: Uint8Array;
}

/** Decides which items of two arrays are the same item. */
export class Aligner {
  /** Whether any item had one of the keys. */
  foundKey = false;
  readonly #keys: string[];
  readonly #fingerprints = new Fingerprints();

  constructor(keys: string[]) {
    this.#keys = keys;
  }

  align(leftItems: Value[], rightItems: Value[], watch: Watch): Slots {
    const left = { items: leftItems, watch, moved: new Uint8Array(leftItems.length) };
    const right = { items: rightItems, watch, moved: new Uint8Array(rightItems.length) };
    const [leftIds, rightIds] = [this.#identities(left), this.#identities(right)];
    const partners = alignSequences(leftIds, rightIds);
    if (!partners.includes(NONE)) return slotsInOrder(partners, rightItems.length);

    const taken = new Uint8Array(rightItems.length);
    for (const partner of partners) if (partner !== NONE) taken[partner] = 1;
    const whole = { leftStart: 0, leftEnd: leftIds.length, rightStart: 0, rightEnd: taken.length };
    const moves = matchInTurn(leftIds, rightIds, whole, {
      left: (at) => partners[at] === NONE && isContainer(leftItems[at]),
      right: (at) => !taken[at] && isContainer(rightItems[at]),
    });
    for (const [from, to] of moves) left.moved[from] = right.moved[to] = 1;

    for (const gap of gapsOf(partners, taken.length)) {
      keepRising(this.#matchAlike(left, right, gap), partners);
    }
    for (const gap of gapsOf(partners, taken.length)) this.#pairInOrder(left, right, gap, partners);
    return slotsInOrder(partners, taken.length, moves);
  }

  #keyOf(item: Value): string | undefined {
    return item instanceof Map ? this.#keys.find((key) => item.has(key)) : undefined;
  }

  #identities({ items, watch }: Side): number[] {
    return items.map((item, at) => {
      const key = this.#keyOf(item);
      if (key === undefined) return this.#fingerprints.of(item, descend(watch, at) ?? []);
      this.foundKey = true;
      const value = (item as Map<string, Value>).get(key)!;
      return mix(hashText(key), this.#fingerprints.of(value, []));
    });
  }

  /** An item with a key is the same item as another only by that key. */
  #isFree({ items, moved }: Side, at: number): boolean {
    return !moved[at] && this.#keyOf(items[at]!) === undefined;
  }

  /** Edited records are known by a member that they share, and that their neighbours lack. */
  #matchAlike(left: Side, right: Side, gap: Gap): Match[] {
    const { leftStart, leftEnd, rightStart, rightEnd } = gap;
    const longest = Math.max(leftEnd - leftStart, rightEnd - rightStart);
    const most = Math.min(TELLING_MEMBERS, Math.floor(MAX_MAPPED / 4 / longest));
    if (longest === 1 || most === 0) return [];
    const inRight = this.#owners(right, rightStart, rightEnd, most);
    const votes = new Map<number, number[]>();
    for (const [member, owner] of this.#owners(left, leftStart, leftEnd, most)) {
      const partner = inRight.get(member) ?? NONE;
      if (owner === NONE || partner === NONE) continue;
      if (!votes.get(owner)?.push(partner)) votes.set(owner, [partner]);
    }
    return Array.from(votes, ([owner, partners]) => [owner, commonest(partners)]);
  }

  /** The item that has each member, or NONE where several do. In the order of the items. */
  #owners(side: Side, start: number, end: number, most: number): Map<number, number> {
    const owners = new Map<number, number>();
    for (let at = start; at < end; at++) {
      const item = side.items[at];
      if (!isContainer(item) || !this.#isFree(side, at)) continue;
      const watch = descend(side.watch, at) ?? [];
      let seen = 0;
      for (const [step, value] of item.entries()) {
        const below = descend(watch, step);
        if (!below) continue;
        const name = typeof step === 'string' ? hashText(step) : step;
        const member = mix(name, this.#fingerprints.of(value, below));
        owners.set(member, owners.has(member) ? NONE : at);
        if (++seen === most) break;
      }
    }
    return owners;
  }

  #pairInOrder(left: Side, right: Side, gap: Gap, partners: Partners): void {
    let next = gap.rightStart;
    for (let at = gap.leftStart; at < gap.leftEnd; at++) {
      if (!this.#isFree(left, at)) continue;
      while (next < gap.rightEnd && !this.#isFree(right, next)) next++;
      if (next < gap.rightEnd) partners[at] = next++;
    }
  }
}

function commonest(numbers: number[]): number {
  const count = (number: number): number => numbers.filter((it) => it === number).length;
  return numbers.reduce((best, number) => (count(number) > count(best) ? number : best));
}
