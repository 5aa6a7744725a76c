import { TOKEN_LIMIT } from '@/lib/document/row';

/** A row of the tree, with its tokens as they are spelled. */
export interface FirstRow {
  depth: number;
  key?: string;
  value: string;
  comma: boolean;
}

const SPACE = '[ \\t\\r\\n]*';
const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const LEAF_OR_END = String.raw`${STRING}|${NUMBER}|true|false|null|\{${SPACE}\}|\[${SPACE}\]|[}\]]`;
const ROW = `${SPACE}(?:(${STRING})${SPACE}:${SPACE})?(?:(${LEAF_OR_END})${SPACE}(,)?|([{[]))`;

/**
 * The first `count` rows of a text, or all of a shorter document. There are none if the text is not
 * an object or array that far, ends too soon, or has a token that the tree would cut.
 */
export function firstRows(text: string, count: number): FirstRow[] {
  const pattern = new RegExp(ROW, 'y');
  const rows: FirstRow[] = [];
  const closers: string[] = [];
  // One row more shows that the last one, and the place for its comma, are all there.
  while (rows.length <= count) {
    const [found, key, leaf, comma, opener] = pattern.exec(text) ?? [];
    // A character takes up to three bytes.
    if (found === undefined || found.length * 3 > TOKEN_LIMIT) return [];
    const value = opener ?? (/^[{[]/.test(leaf!) ? leaf![0]! + leaf!.at(-1) : leaf!);
    if (!fits(rows.at(-1), closers.at(-1), key, value)) return [];
    if (value === closers.at(-1)) closers.pop();
    rows.push({ depth: closers.length, key, value, comma: comma !== undefined });
    if (opener) closers.push(opener === '{' ? '}' : ']');
    if (closers.length > 0) continue;
    if (comma || pattern.lastIndex < text.length) return [];
    break;
  }
  return rows.slice(0, count);
}

function opens({ value }: FirstRow): boolean {
  return value === '{' || value === '[';
}

function fits(
  previous: FirstRow | undefined,
  closer: string | undefined,
  key: string | undefined,
  value: string,
): boolean {
  // A number at the root may not have ended yet.
  if (!previous) return !key && (value === '{' || value === '[');
  const valueIsDue = previous.comma || opens(previous);
  if (value === '}' || value === ']') return value === closer && !valueIsDue && !key;
  return valueIsDue && (key !== undefined) === (closer === '}');
}
