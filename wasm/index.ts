// The indexer validates JSON and counts its rows in one pass, fed chunks that may end anywhere.
// A chunk goes through the stages: classify (and utf8), tokens (strings, numbers, literals),
// predicted rows (and leads), grammar, rows and position. One instance reads one document, in fixed
// memory, and allocates nothing.

import { classify, isAscii, lineFeeds } from './classify';
import { fail, problem, read, readEnd, setAllowLines } from './grammar';
import { BUFFER, CAPACITY, carry, offsetOf, padFrom } from './input';
import { advance } from './position';
import { Problem } from './problems';
import { rows, setSpacing } from './rows';
import { endOfWholeCharacters, firstInvalidCharacter, isValidUtf8 } from './utf8';

export { problem, CAPACITY };
export { openStringStart } from './grammar';
export { line, column } from './position';
export { depth, maxDepth, LEVEL_COUNTS, valuesAt } from './rows';

const BYTE_ORDER_MARK: u32 = 0xbfbbef;

let carried: usize = 0;
let allowMark: bool = false;

export function configure(spacing: i32, lines: bool, byteOrderMark: bool): void {
  setSpacing(spacing);
  setAllowLines(lines);
  allowMark = byteOrderMark;
}

/** Where the host puts the next chunk, of at most CAPACITY bytes. */
export function inputAddress(): usize {
  return BUFFER + carried;
}

export function rowCount(): f64 {
  return <f64>rows;
}

/** The offset up to which the input is accepted: that of the problem, if there is one. */
export function offset(): f64 {
  return <f64>offsetOf(BUFFER);
}

/** Returns whether more input is welcome. */
export function write(length: usize): bool {
  const end = inputAddress() + length;
  const whole = endOfWholeCharacters(BUFFER, end);
  const cutCharacter = load<u32>(whole);
  endChunkAt(whole);
  const usable = isAscii || isValidUtf8(BUFFER, whole) ? whole : firstInvalidCharacter(BUFFER);
  if (usable < whole) endChunkAt(usable);

  const start = BUFFER + markLength();
  let used = read(start, usable);
  if (problem == Problem.None && usable < whole) used = fail(usable, Problem.InvalidUtf8);
  // What is carried over holds no line feed, but what follows a problem may.
  if (problem != Problem.None) endChunkAt(used);
  advance(start, used, lineFeeds, isAscii);

  store<u32>(whole, cutCharacter);
  carry(used, end);
  carried = end - used;
  return problem == Problem.None;
}

export function finish(): void {
  const end = inputAddress();
  padFrom(end);
  readEnd(end, carried > 0);
  advance(BUFFER, end, 0, false);
  carry(end, end);
}

function endChunkAt(end: usize): void {
  padFrom(end);
  classify(end);
}

function markLength(): usize {
  const marked = offsetOf(BUFFER) == 0 && (load<u32>(BUFFER) & 0xffffff) == BYTE_ORDER_MARK;
  return allowMark && marked ? 3 : 0;
}
