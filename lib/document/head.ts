import { valueEnd } from './block';
import { closerOf, isCloser, isOpener, isWhitespace, QUOTE, stringEnd } from './bytes';
import { MAX_DEPTH } from './problem';
import { TOKEN_LIMIT } from './row';
import { sourceOf } from './source';
import { SparseIndex } from './sparse-index';
import { readToken } from './token';
import { nextToken } from './tokenizer';
import { Tree } from './tree';

/** How much of a body is read without the indexer. It is scanned as one block. */
export const HEAD_BYTES = 64 * 1024;

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/**
 * The rows of a body's first bytes, for a tab to draw before the indexer has answered. There are
 * none unless the indexer is sure to find the same rows. `isWhole` says that the body ends there.
 */
export function treeOfHead(bytes: Uint8Array, isWhole: boolean): Tree | undefined {
  const index = new SparseIndex(HEAD_BYTES);
  const { recordEnds, closers, end } = countRows(bytes, isWhole, index);
  if (index.rows === 0 || index.maxDepth > MAX_DEPTH) return undefined;
  if (isWhole && (closers !== '' || !bytes.subarray(end).every(isWhitespace))) return undefined;
  try {
    let start = 0;
    for (const recordEnd of recordEnds) {
      checkRecord(decoder.decode(bytes.subarray(start, recordEnd)), start);
      start = recordEnd;
    }
    if (start < end) {
      const { arriving } = index;
      const read = (from: number, to: number): Uint8Array => bytes.subarray(from, to);
      const shown = arriving ? `${readToken(read, arriving.start, end).text}"` : '';
      checkRecord(decoder.decode(read(start, arriving?.start ?? end)) + shown + closers, start);
    }
  } catch {
    return undefined;
  }
  index.ended = isWhole;
  return new Tree(sourceOf(bytes), index);
}

/** `JSON.parse` only gives the verdict, which the scanner needs. No value is taken from it. */
function checkRecord(text: string, start: number): void {
  JSON.parse(text);
  if (start > 0 && !/^\s*\n/.test(text)) throw new SyntaxError('Records need a line each.');
}

/** Fills in the index's counts, up to the last row that is all there. The text may be anything. */
function countRows(
  bytes: Uint8Array,
  isWhole: boolean,
  index: SparseIndex,
): { recordEnds: number[]; closers: string; end: number } {
  const recordEnds: number[] = [];
  const closers: string[] = [];
  let end = 0;
  while (!index.arriving) {
    let start = nextToken(bytes, end);
    const hasKey = closers.at(-1) === '}' && bytes[start] === QUOTE;
    if (hasKey) start = nextToken(bytes, stringEnd(bytes, start));
    const first = bytes[start];
    if (first === undefined) break;
    const next = Math.min(valueEnd(bytes, start), bytes.length);
    const opens = isOpener(first) && next === start + 1;
    // Only what follows shows that a scalar has ended, or that a container is not empty.
    const mayGoOn = opens ? nextToken(bytes, next) === bytes.length : next === bytes.length;
    if (mayGoOn && !isWhole && !isCloser(first)) {
      if (first !== QUOTE || next - start <= TOKEN_LIMIT) break;
      index.arriving = { start, end: next };
    }
    if (next === start) break;
    end = next;
    index.rows++;
    if (closers.length === 0) index.records++;
    if (isCloser(first)) closers.pop();
    if (opens) closers.push(String.fromCharCode(closerOf(first)));
    index.maxDepth = Math.max(index.maxDepth, closers.length);
    if (closers.length === 0 && !index.arriving) recordEnds.push(end);
  }
  return { recordEnds, closers: closers.reverse().join(''), end };
}
