import { CLOSE_BRACE, CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './bytes';

export type ContainerKind = 'object' | 'array';
export type ValueKind = ContainerKind | 'string' | 'number' | 'boolean' | 'null';

/** The kind of the value that starts with a byte, or that a closing bracket ends. */
export function kindOfByte(byte: number): ValueKind {
  if (byte === QUOTE) return 'string';
  if (byte === OPEN_BRACE || byte === CLOSE_BRACE) return 'object';
  if (byte === OPEN_BRACKET || byte === CLOSE_BRACKET) return 'array';
  if (byte === 0x6e) return 'null';
  return byte === 0x66 || byte === 0x74 ? 'boolean' : 'number';
}

/** A key or value longer than this many bytes is cut in a row. */
export const TOKEN_LIMIT = 4096;

/** A key or value as it is spelled in the source, quotes and escapes included. */
export interface Token {
  text: string;
  /** Byte offsets of the whole token, even when `text` is cut. */
  start: number;
  end: number;
  /** `text` stops early, between two characters or escapes, and has no closing quote. */
  cut: boolean;
}

/** One line of the pretty-printed document. */
export interface Row {
  /** The row's number, from 0, with nothing folded. It names the row whatever the folds are. */
  id: number;
  /** How many containers enclose it. Every record of JSON Lines has depth 0. */
  depth: number;
  /** A `leaf` is a scalar or an empty container; other containers have an `open` and a `close` row. */
  part: 'leaf' | 'open' | 'close';
  kind: ValueKind;
  /** Only on the members of an object, and not on `close` rows. */
  key?: Token;
  /** The scalar, the bracket, or `{}` or `[]`. */
  value: Token;
  /** Its place among its siblings, from 0; a `close` row has that of its container. */
  position: number;
  /** How many children the parent has, or -1 while the parent is still arriving. */
  siblings: number;
  /** The id of the enclosing container's `open` row, or -1 at depth 0. */
  parent: number;
  /** The value's first and last rows. `lastRow` is Infinity for a value that has not ended. */
  firstRow: number;
  lastRow: number;
  /** The container's children so far; 0 on a leaf. */
  children: number;
  /** A comma follows the value. Show it on a leaf, a `close` row or a folded `open` row. */
  comma: boolean;
  /** Another member of the same object has the same key. */
  duplicate: boolean;
  folded: boolean;
  /** What a folded row holds. Only the engine adds it, and `parentKey`. */
  summary?: Summary;
  /** On a string that may be a relative link, the key of the container that it is in. */
  parentKey?: string;
}

/** The beginning of a value: enough of it to fill one line. */
export interface Summary {
  kind: ValueKind;
  /** A member's key, spelled as `text` is. */
  key?: string;
  /** A scalar as it is spelled. A string that is too long for a line has no closing quote. */
  text?: string;
  /** A container's first members, and later ones that identify it. */
  members?: Summary[];
  /** Some of the text or of the members is left out. */
  cut?: boolean;
}

/** One line of the source text, or one piece of a long line. */
export interface TextRow {
  /** Without its line ending. Bytes that are not UTF-8 read as U+FFFD. */
  text: string;
  /** Byte offsets; `end` includes the line ending. */
  start: number;
  end: number;
  /** From 1. */
  line: number;
  /** It carries on the line of the row before. */
  continued: boolean;
  /** Where in `text` the requested mark falls, in UTF-16 units; `text.length` at its very end. */
  mark?: number;
}
