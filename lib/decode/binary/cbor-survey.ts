import { MAX_DEPTH } from '../../document/problem';
import { DecodeError } from '../finding';
import { readItem } from './cbor-items';
import { Input, type Item } from './item';
import { isUtf8Text } from './utf8';

/** What one top-level item holds, as far as it matters for giving it to cbor-x. */
export interface Survey {
  hasExtensions: boolean;
  /** cbor-x would give back something other than what is written. */
  isBeyondLibrary: boolean;
  /** The place of a reference that stands inside the value that it names. */
  cycle?: number;
}

const [SHAREABLE, REFERENCE, PACKED_TABLE, BUNDLED_STRINGS] = [28, 29, 51, 0xdff9];
/** The tags of RFC 8746 that JavaScript has an array for, and the width of their elements. */
const TYPED_ARRAYS = new Map(
  Object.entries({
    1: [64, 68, 72],
    2: [65, 69, 73, 77],
    4: [66, 70, 74, 78, 81, 85],
    8: [67, 71, 75, 79, 82, 86],
  }).flatMap(([width, tags]) => tags.map((tag) => [tag, Number(width)] as const)),
);
/**
 * Bignums that are too long, and the prefixes and suffixes of packed values. cbor-x writes none of
 * these, and would join them without limit before the result could be measured.
 */
const UNSAFE_TAGS = [
  [2, 3],
  [216, 255],
  [27_647, 32_767],
  [2 ** 30, 2 ** 31],
] as const;

export function isRecordTag(tag: number): boolean {
  return tag >= 0xdffe && tag <= 0xffff;
}

/** Whether any of the whole items at the start of an input is one for cbor-x. */
export function usesExtensions(head: Uint8Array): boolean {
  // Each of those tags starts with one of these two bytes.
  if (!head.includes(0xd8) && !head.includes(0xd9)) return false;
  const input = new Input({ bytes: head, offset: 0, isLast: true });
  try {
    while (input.left > 0) {
      const { hasExtensions, isBeyondLibrary } = survey(input);
      if (hasExtensions && !isBeyondLibrary) return true;
    }
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  return false;
}

/** Reads past one top-level item, with the bundles of strings that follow it. */
export function survey(input: Input): Survey {
  const surveyor = new Surveyor(input);
  surveyor.passItem();
  if (surveyor.hasBundles) {
    surveyor.passItem();
    surveyor.passItem();
  }
  return surveyor.result;
}

interface Open {
  left: number;
  tag?: number;
  /** The number by which references name a shareable value. */
  id?: number;
}

class Surveyor {
  hasBundles = false;
  readonly #input: Input;
  readonly #found: Survey = { hasExtensions: false, isBeyondLibrary: false };
  readonly #openIds = new Set<number | undefined>();
  #shareables = 0;
  #hasRecords = false;
  #hasWholeFloat = false;

  constructor(input: Input) {
    this.#input = input;
  }

  get result(): Survey {
    // JavaScript has no `1.0`. Records come from JavaScript, but other extensions may not.
    const losesPoint = this.#hasWholeFloat && !this.#hasRecords;
    return { ...this.#found, isBeyondLibrary: this.#found.isBeyondLibrary || losesPoint };
  }

  passItem(): void {
    const input = this.#input;
    const open: Open[] = [];
    do {
      const parent = open.at(-1);
      input.start = input.at;
      const item = readItem(input);
      this.#note(item, parent?.tag);
      if (item.kind === 'break' && parent?.left !== Infinity) throw input.unexpected();
      if (parent) parent.left = item.kind === 'break' ? 0 : parent.left - 1;
      if ('count' in item) {
        if (open.length === MAX_DEPTH) throw input.error('binary-too-deep', { limit: MAX_DEPTH });
        const id = item.tag === SHAREABLE ? this.#shareables++ : undefined;
        if (id !== undefined) this.#openIds.add(id);
        open.push({ left: item.count, tag: item.tag, id });
      }
      while (open.at(-1)?.left === 0) this.#openIds.delete(open.pop()!.id);
    } while (open.length > 0);
  }

  #note(item: Item, tagAbove: number | undefined): void {
    const found = this.#found;
    if (item.kind === 'tag') this.#noteTag(item.tag!);
    else if (item.kind === 'text') found.isBeyondLibrary ||= !isUtf8Text(item.bytes);
    else if (item.kind === 'literal' && item.json.endsWith('.0')) {
      // cbor-x itself writes larger whole numbers as floats.
      this.#hasWholeFloat ||= Math.abs(Number(item.json)) < 2 ** 31;
    }
    if (tagAbove === undefined) return;
    const width = TYPED_ARRAYS.get(tagAbove);
    if (width) found.isBeyondLibrary ||= item.kind !== 'bytes' || item.bytes.length % width > 0;
    if (tagAbove !== REFERENCE) return;
    if (item.kind !== 'literal') found.isBeyondLibrary = true;
    else if (this.#openIds.has(Number(item.json))) found.cycle ??= this.#input.start;
  }

  #noteTag(tag: number): void {
    const isRecord = isRecordTag(tag);
    const isTable = tag === BUNDLED_STRINGS || tag === PACKED_TABLE;
    this.#hasRecords ||= isRecord;
    this.hasBundles ||= tag === BUNDLED_STRINGS;
    this.#found.hasExtensions ||= isRecord || isTable || tag === SHAREABLE || TYPED_ARRAYS.has(tag);
    this.#found.isBeyondLibrary ||= UNSAFE_TAGS.some(
      ([first, last]) => tag >= first && tag <= last,
    );
  }
}
