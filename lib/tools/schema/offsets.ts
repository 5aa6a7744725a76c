import { decodeUtf8, isCloser, isOpener, OPEN_BRACE } from '../../document/bytes';
import type { Path } from '../../document/path';
import { meaningOf } from '../../document/token';
import { nextToken, tokenEnd } from '../../document/tokenizer';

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

  for (let at = nextToken(bytes, 0), end; at < bytes.length; at = nextToken(bytes, end)) {
    const first = bytes[at]!;
    end = tokenEnd(bytes, at);
    if (isCloser(first)) {
      frame = outer.pop()!;
      continue;
    }
    const position = frame.tokens++;
    if (frame.isObject && position % 2 === 0) {
      if (frame.branch) frame.key = meaningOf(decodeUtf8(bytes, at, end));
      continue;
    }
    const branch = frame.branch?.children.get(frame.isObject ? frame.key : `${position}`);
    if (branch) branch.offset = at;
    if (!isOpener(first)) continue;
    outer.push(frame);
    frame = { branch, isObject: first === OPEN_BRACE, tokens: 0, key: '' };
  }
  return ends.map(({ offset }) => offset);
}

function grow({ children }: Branch, step: string | number): Branch {
  if (!children.has(`${step}`)) children.set(`${step}`, newBranch());
  return children.get(`${step}`)!;
}
