import { isUtf8 } from 'node:buffer';
import { MAX_DEPTH } from '../../lib/document/problem';

/** The verdict of JSON.parse, which is given only UTF-8, within the indexer's depth. */
export function parses(bytes: Buffer): boolean {
  if (!isUtf8(bytes)) return false;
  try {
    JSON.parse(bytes.toString());
  } catch {
    return false;
  }
  return depthOf(tokensOf(bytes)) <= MAX_DEPTH;
}

/** The keys, scalars and brackets of valid JSON, as spelled. */
export function tokensOf(bytes: Buffer): string[] {
  return bytes.toString().match(/"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s,:[\]{}]+/g) ?? [];
}

function depthOf(tokens: string[]): number {
  let depth = 0;
  let deepest = 0;
  for (const token of tokens) {
    if (token === '[' || token === '{') deepest = Math.max(deepest, ++depth);
    else if (token === ']' || token === '}') depth--;
  }
  return deepest;
}
