import { decodeString } from '../document/path';
import type { Token } from '../document/row';
import { readToken } from '../document/token';

/** So many bytes of a string are shown as lines in its row. The value dialog has the rest. */
export const LINES_LIMIT = 65_536;

const LINE_BREAK = /\r\n|[\r\n]/;
const MAY_BREAK = /\\(?:[nr]|u000[ad])/i;

/** A text's lines. A break at its very end starts no other, as in each line of a notebook's cell. */
export function linesOf(text: string): string[] {
  const lines = text.split(LINE_BREAK);
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}

/** How many lines a string token has; of a cut one, how many its beginning has. */
export function countLines(token: Token): number {
  return MAY_BREAK.test(token.text) ? linesOf(decodeString(token)).length : 1;
}

/** A token that its row cuts short, read again as far as lines are shown. */
export async function readForLines(body: Blob, { start, end }: Token): Promise<Token> {
  const part = body.slice(start, Math.min(end, start + LINES_LIMIT + 1));
  const bytes = new Uint8Array(await part.arrayBuffer());
  return readToken((from, to) => bytes.subarray(from - start, to - start), start, end, LINES_LIMIT);
}
