import { UsageError } from '../../lib/cli/errors';

const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]/g;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The source text of each value in an array or object, with the whitespace before it. */
function childrenOf(container: string): string[] {
  const children: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of container.matchAll(STRING_OR_PUNCTUATION)) {
    if (token === '[' || token === '{') depth++;
    if (depth === 1 && !token.startsWith('"')) {
      if (',]}'.includes(token)) children.push(container.slice(start, index).trimEnd());
      start = index + 1;
    }
    if (token === ']' || token === '}') depth--;
  }
  return children.filter((child) => child !== '');
}

/** Descends while one child holds most of the text; what is left is the list of records. */
function mainList(value: string): string[] {
  const children = childrenOf(value);
  if (children.length === 0) return [value];
  const dominant = children.find((child) => child.length > value.length / 2);
  return dominant !== undefined && /^\s*[[{]/.test(dominant) ? mainList(dominant) : children;
}

/** The records of a JSON or JSON Lines text, spelled and indented as they are there. */
export function recordsOf(text: string, name: string): string[] {
  if (isJson(text)) return mainList(text);
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length > 0 && lines.every(isJson)) return lines;
  throw new UsageError(`${name} is neither JSON nor JSON Lines.`);
}

/** Records as JSON Lines. */
export function linesOf(records: string[]): string {
  return records.map((record) => `${record.replace(/\n\s*/g, '')}\n`).join('');
}

/** The one key of every benchmark document, which any viewer shows among its first rows. */
export const FIRST_KEY = 'benchmark_records';

/** A document of whole records, repeated in order, as near to the size as they allow. */
export function repeatRecords(records: string[], size: number): Buffer {
  const encoded = records.map((record) => Buffer.from(`,${record}`));
  const pieces: Buffer[] = [];
  let length = 0;
  for (let index = 0; ; index++) {
    const next = encoded[index % encoded.length]!;
    if (index > 0 && length + next.length / 2 > size) break;
    pieces.push(index === 0 ? next.subarray(1) : next);
    length += next.length;
  }
  return Buffer.concat([Buffer.from(`{"${FIRST_KEY}":[`), ...pieces, Buffer.from(']}')]);
}
