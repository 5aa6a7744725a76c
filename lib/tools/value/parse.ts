import * as Byte from '../../document/bytes';
import { meaningOf } from '../../document/token';
import { numberOf, type JsonObject, type Value } from './value';

export interface Parsed {
  /** JSON Lines reads as an array of its records. */
  value: Value;
  records: number;
  /** Members that a later one of the same key replaced. A result should say so. */
  duplicates: number;
}

const NUMBER = /[-+.\deE]+/y;
const LITERALS: Record<string, boolean | null> = { t: true, f: false, n: null };
const PROGRESS_STEP = 1 << 22;

/** Reads text that the indexer has accepted, without recursion. `onProgress` gets 0 to 1. */
export function parseValue(text: string, onProgress?: (fraction: number) => void): Parsed {
  const records: Value[] = [];
  const outer: (Value[] | JsonObject)[] = [];
  let container: Value[] | JsonObject = records;
  let key: string | undefined;
  let duplicates = 0;
  let nextProgress = PROGRESS_STEP;

  for (let at = 0; at < text.length;) {
    const first = text.charCodeAt(at);
    if (Byte.isBlank(first) || first === Byte.COMMA || first === Byte.COLON) {
      at++;
      continue;
    }
    if (Byte.isCloser(first)) {
      container = outer.pop()!;
      at++;
      continue;
    }
    const end = tokenEnd(text, at, first);
    const value = valueOf(text.slice(at, end), first);
    at = end;
    if (at > nextProgress) {
      onProgress?.(at / text.length);
      nextProgress = at + PROGRESS_STEP;
    }

    if (Array.isArray(container)) {
      container.push(value);
    } else if (key === undefined) {
      key = value as string;
    } else {
      const { size } = container;
      if (container.set(key, value).size === size) duplicates++;
      key = undefined;
    }
    if (Byte.isOpener(first)) {
      outer.push(container);
      container = value as Value[] | JsonObject;
    }
  }
  return {
    value: records.length === 1 ? records[0]! : records,
    records: records.length,
    duplicates,
  };
}

function tokenEnd(text: string, start: number, first: number): number {
  if (Byte.isOpener(first)) return start + 1;
  if (first === Byte.QUOTE) {
    let at = start + 1;
    while (at < text.length && text.charCodeAt(at) !== Byte.QUOTE) {
      at += text.charCodeAt(at) === Byte.BACKSLASH ? 2 : 1;
    }
    return at + 1;
  }
  const literal = LITERALS[text[start]!];
  if (literal !== undefined) return start + String(literal).length;
  NUMBER.lastIndex = start;
  if (!NUMBER.test(text)) throw new SyntaxError(`Not JSON at character ${start}`);
  return NUMBER.lastIndex;
}

function valueOf(token: string, first: number): Value {
  if (first === Byte.QUOTE) return meaningOf(token);
  if (first === Byte.OPEN_BRACE) return new Map();
  if (first === Byte.OPEN_BRACKET) return [];
  const literal = LITERALS[token[0]!];
  return literal === undefined ? numberOf(token) : literal;
}
