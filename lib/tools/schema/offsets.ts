import * as Byte from '../../document/bytes';
import type { Path } from '../../document/path';
import { meaningOf } from '../../document/token';

interface Branch {
  offset: number;
  children: Map<string, Branch>;
}

interface Frame {
  /** Absent where no wanted path leads. */
  branch?: Branch;
  isObject: boolean;
  /** Keys and values so far. */
  tokens: number;
  key: string;
}

const decoder = new TextDecoder();
const newBranch = (): Branch => ({ offset: 0, children: new Map() });

/**
 * Where each path's value starts in valid JSON, in one pass. Of duplicate keys the last counts,
 * as it does in validation. Several records read as an array.
 */
export function offsetsOf(bytes: Uint8Array, paths: Path[], records: number): number[] {
  const top = newBranch();
  const ends = paths.map((path) => (records > 1 ? path : [0, ...path]).reduce<Branch>(grow, top));
  const outer: Frame[] = [];
  let frame: Frame = { branch: top, isObject: false, tokens: 0, key: '' };

  for (let at = bytes[0] === 0xef ? 3 : 0, end; at < bytes.length; at = end) {
    const first = bytes[at]!;
    end = at + 1;
    if (Byte.isCloser(first)) frame = outer.pop()!;
    if (separates(first)) continue;
    end = tokenEnd(bytes, at);
    const position = frame.tokens++;
    if (frame.isObject && position % 2 === 0) {
      if (frame.branch) frame.key = meaningOf(decoder.decode(bytes.subarray(at, end)));
      continue;
    }
    const branch = frame.branch?.children.get(frame.isObject ? frame.key : `${position}`);
    if (branch) branch.offset = at;
    if (!Byte.isOpener(first)) continue;
    outer.push(frame);
    frame = { branch, isObject: first === Byte.OPEN_BRACE, tokens: 0, key: '' };
  }
  return ends.map(({ offset }) => offset);
}

function grow({ children }: Branch, step: string | number): Branch {
  if (!children.has(`${step}`)) children.set(`${step}`, newBranch());
  return children.get(`${step}`)!;
}

function separates(byte: number): boolean {
  return Byte.isBlank(byte) || Byte.isCloser(byte) || byte === Byte.COMMA || byte === Byte.COLON;
}

function tokenEnd(bytes: Uint8Array, start: number): number {
  let at = start + 1;
  if (Byte.isOpener(bytes[start]!)) return at;
  if (bytes[start] !== Byte.QUOTE) {
    while (at < bytes.length && !separates(bytes[at]!)) at++;
    return at;
  }
  while (at < bytes.length && bytes[at] !== Byte.QUOTE) at += bytes[at] === Byte.BACKSLASH ? 2 : 1;
  return at + 1;
}
