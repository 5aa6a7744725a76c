import type { Block } from './block';
import { kindOfByte, type Summary } from './row';
import type { Tree } from './tree';

/** The characters of the widest line that a summary is meant to fill. */
const LINE_LENGTH = 260;
/** A string can be shown in this many characters, and so takes no more from the line. */
const SHORTENED_LENGTH = 18;
/** The comma, colon and spaces around a member, or the brackets around a container's members. */
const PUNCTUATION = 3;
const LONGEST_KEY = 64;
/** Members that identify an object are looked for among this many. */
const SEARCHED_MEMBERS = 200;

const IDENTIFYING = [
  ...['id', '_id', '@id', 'name', 'title', 'type', '@type', 'key'],
  ...['uuid', 'login', 'username', 'label', 'kind', 'slug'],
];
/** The first letter and the length of each, which rule out most keys without decoding them. */
const IDENTIFYING_SHAPES = new Set(
  IDENTIFYING.map((key) => shapeOf(key.charCodeAt(0), key.length)),
);

/** How well a member tells its object from others: 0 is best, and -1 is not at all. */
export function identifyingRank({ key, kind }: Summary): number {
  if (key === undefined || (kind !== 'string' && kind !== 'number')) return -1;
  return IDENTIFYING.indexOf(key.slice(1, -1).toLowerCase());
}

/** What the container that opens on a row holds. The cost is the same for one of any size. */
export function summaryOf(tree: Tree, container: number): Summary {
  return new Summarizer(tree, container).summarize();
}

/**
 * An object's members are read before what is inside them, so that a large one does not take the
 * line from the others. An array's items are read in full, as one says more than many brackets.
 */
class Summarizer {
  readonly #tree: Tree;
  readonly #container: number;
  /** The blocks at the container's ends, which the rows around it need anyway, and one more. */
  readonly #blocks: Set<number>;
  readonly #mostBlocks: number;
  #room = LINE_LENGTH;

  constructor(tree: Tree, container: number) {
    const { index } = tree;
    const lastRow = Math.min(tree.lastRowOf(container), index.rows - 1);
    this.#tree = tree;
    this.#blocks = new Set([index.blockOfRow(container), index.blockOfRow(lastRow)]);
    this.#mostBlocks = this.#blocks.size + 1;
    this.#container = container;
  }

  summarize(): Summary {
    const summary = this.#valueAt(this.#tree.blockOf(this.#container), this.#container);
    this.#readMembers(this.#container, summary);
    return summary;
  }

  #readMembers(container: number, summary: Summary): void {
    if (this.#room <= 0) return;
    const tree = this.#tree;
    const inner: { row: number; size: number; member: Summary }[] = [];
    const members: Summary[] = [];
    const lastRow = tree.lastRowOf(container);
    const end = Math.min(lastRow, tree.index.rows);
    const searches = container === this.#container && summary.kind === 'object';
    let block: Block | undefined;
    let row = container + 1;
    let seen = 0;
    for (; row < end && seen < SEARCHED_MEMBERS; seen++) {
      if (this.#room <= 0 && !searches) break;
      if (!block || row >= block.firstRow + block.length) block = this.#blockOf(row);
      if (!block) break;
      const next = tree.lastRowOf(row) + 1;
      if (this.#room > 0 || mayIdentify(block, row - block.firstRow)) {
        const isWanted = this.#room > 0;
        const member = this.#memberAt(block, row);
        if (isWanted || identifyingRank(member) >= 0) members.push(member);
        if (member.text === undefined && member.cut) {
          if (summary.kind === 'array') this.#readMembers(row, member);
          else inner.push({ row, size: next - row, member });
        }
      }
      row = next;
    }
    summary.members = members;
    summary.cut = row !== lastRow || lastRow === Infinity || members.length < seen;
    for (const it of inner.sort((a, b) => a.size - b.size)) this.#readMembers(it.row, it.member);
  }

  #blockOf(row: number): Block | undefined {
    const number = this.#tree.index.blockOfRow(row);
    if (this.#blocks.size < this.#mostBlocks) this.#blocks.add(number);
    return this.#blocks.has(number) ? this.#tree.blockOf(row) : undefined;
  }

  #memberAt(block: Block, row: number): Summary {
    const at = row - block.firstRow;
    const member = this.#valueAt(block, row);
    if (block.keyStart[at]! < 0) return member;
    const { text, cut } = this.#tree.token(
      block,
      block.keyStart[at]!,
      block.keyEnd[at]!,
      LONGEST_KEY,
    );
    member.key = cut ? `${text}…"` : text;
    this.#room -= Math.min(text.length, SHORTENED_LENGTH);
    return member;
  }

  #valueAt(block: Block, row: number): Summary {
    const at = row - block.firstRow;
    const kind = kindOfByte(block.firstByte[at]!);
    this.#room -= PUNCTUATION;
    if (kind === 'object' || kind === 'array') return { kind, cut: block.opens(at) };
    const start = block.valueStart[at]!;
    const { text, cut } = this.#tree.token(block, start, block.valueEnd[at]!, LINE_LENGTH);
    this.#room -= Math.min(text.length, SHORTENED_LENGTH) - 1;
    return { kind, text, cut };
  }
}

function mayIdentify({ bytes, offset, keyStart, keyEnd }: Block, at: number): boolean {
  const first = bytes[keyStart[at]! - offset + 1] ?? 0;
  return IDENTIFYING_SHAPES.has(shapeOf(first, keyEnd[at]! - keyStart[at]! - 2));
}

function shapeOf(firstByte: number, length: number): number {
  const inLowerCase = firstByte | 0x20;
  return length * 256 + inLowerCase;
}
