// Stage 4: RFC 8259 as a state machine, without recursion, that can stop at any byte.
//
// Each function returns the address up to which the input is used. That is short of the chunk's
// end on a problem, or when an escape or a literal is cut off and has to be carried over.

import { Byte, byteAt, CASE_BIT, isDigit } from './bytes';
import { skipWhitespace } from './classify';
import { offsetOf } from './input';
import { learn, SLOT_AFTER, SLOT_INSIDE } from './leads';
import { isStartOfLiteral, literalLength } from './literals';
import { numberMayEnd, NumberPart, numberPart, skipNumber } from './numbers';
import { readPredictedRows, setSlot, slot } from './predicted';
import { Problem } from './problems';
import {
  children,
  closer,
  closeRow,
  depth,
  endKey,
  firstByte,
  leafRow,
  MAX_DEPTH,
  openRow,
  rows,
  startKey,
  startValue,
  valuesAt,
  valueStart,
} from './rows';
import { isStartOfEscape, skipStringContents } from './strings';

/** What comes next. The first five are in the order in which `readRows` falls through them. */
const enum State {
  Key,
  Colon,
  Value,
  Contents,
  Separator,
  RestOfKey,
  RestOfString,
  RestOfNumber,
}

export let problem: Problem = Problem.None;
let state: State = State.Value;
let end: usize = 0;
let allowLines: bool = false;
let lineEnded: bool = false;

export function setAllowLines(allow: bool): void {
  allowLines = allow;
}

export function fail(at: usize, cause: Problem): usize {
  problem = cause;
  return at;
}

/** The byte at `at` is not what `expected` needs: either the chunk ends there, or it is wrong. */
function stop(at: usize, expected: State): usize {
  state = expected;
  return mayContinue(at) ? at : fail(at, problemWith(byteAt(at)));
}

function mayContinue(at: usize): bool {
  if (at == end) return true;
  if (state == State.Value) return isStartOfLiteral(at, end);
  return isInString() && byteAt(at) == Byte.Backslash && isStartOfEscape(at, end);
}

/** Where the string value that the input has stopped in starts, or -1. */
export function openStringStart(): f64 {
  return state == State.RestOfString ? <f64>valueStart : -1;
}

function isInString(): bool {
  return state == State.RestOfKey || state == State.RestOfString;
}

function problemWith(byte: i32): Problem {
  if (isInString()) return byte == Byte.Backslash ? Problem.BadEscape : Problem.ControlCharacter;
  if (state == State.RestOfNumber) return Problem.BadNumber;
  if (state == State.Colon) return Problem.ExpectedColon;
  if (depth == 0 && rows > 0) return Problem.TrailingContent;
  const closes = byte == Byte.CloseBrace || byte == Byte.CloseBracket;
  if (state == State.Separator) return closes ? Problem.MismatchedBracket : Problem.ExpectedComma;
  if (closes && depth > 0 && (state == State.Key || closer == Byte.CloseBracket)) {
    return byte == closer ? Problem.TrailingComma : Problem.MismatchedBracket;
  }
  if (state == State.Key) return Problem.ExpectedKey;
  const startsLiteral = byte == Byte.T || byte == Byte.F || byte == Byte.N;
  return startsLiteral ? Problem.BadLiteral : Problem.ExpectedValue;
}

/** Skips the whitespace after a record, and notes whether another may follow. */
function skipBetweenRecords(from: usize): usize {
  const next = skipWhitespace(from);
  for (let at = from; at < next && !lineEnded; at++) lineEnded = byteAt(at) == Byte.LineFeed;
  return next;
}

/** One turn reads one key and value, and then whatever is predicted, up to the next comma. */
function readRows(at: usize, next: State): usize {
  let leadStart: usize = 0;
  let lead: usize = 0;
  while (true) {
    if (next <= State.Colon) {
      if (next == State.Key) {
        at = skipWhitespace(at);
        if (byteAt(at) != Byte.Quote) return stop(at, State.Key);
        startKey(offsetOf(at));
        at = skipStringContents(at + 1);
        if (byteAt(at) != Byte.Quote) return stop(at, State.RestOfKey);
        endKey(offsetOf(++at));
      }
      at = skipWhitespace(at);
      if (byteAt(at) != Byte.Colon) return stop(at, State.Colon);
      at++;
      next = State.Value;
    }

    if (next == State.Value) {
      at = skipWhitespace(at);
      const byte = byteAt(at);
      startValue(offsetOf(at), byte);
      lead = learn(slot, leadStart, at, closer + i32(children == 0), depth, false);
      setSlot(lead + SLOT_AFTER);
      if (byte == Byte.Quote) {
        at = skipStringContents(at + 1);
        if (byteAt(at) != Byte.Quote) return stop(at, State.RestOfString);
        leafRow(offsetOf(++at));
      } else if (isDigit(byte) || byte == Byte.Minus) {
        if (byte == Byte.Minus) at++;
        at = skipNumber(at, NumberPart.Start);
        if (at == end || !numberMayEnd(at)) return stop(at, State.RestOfNumber);
        leafRow(offsetOf(at));
      } else if ((byte | CASE_BIT) == Byte.OpenBrace) {
        if (depth == MAX_DEPTH) return fail(at, Problem.TooDeep);
        leadStart = ++at;
        next = State.Contents;
      } else {
        const length = literalLength(at);
        if (length == 0) return stop(at, State.Value);
        at += length;
        leafRow(offsetOf(at));
      }
    }

    if (next == State.Contents) {
      at = skipWhitespace(at);
      if (byteAt(at) != firstByte + (Byte.CloseBrace - Byte.OpenBrace)) {
        if (at == end) return stop(at, State.Contents);
        openRow(lead);
        setSlot(lead + SLOT_INSIDE);
        next = closer == Byte.CloseBrace ? State.Key : State.Value;
        continue;
      }
      leafRow(offsetOf(++at));
    }

    while (depth > 0) {
      leadStart = at = readPredictedRows(at, end);
      // It may have stopped just inside a container.
      if (children == 0) break;
      at = skipWhitespace(at);
      const byte = byteAt(at);
      if (byte != Byte.Comma && byte != closer) return stop(at, State.Separator);
      at++;
      if (byte == Byte.Comma) break;
      learn(slot, leadStart, at, closer, depth, true);
      setSlot(closeRow(offsetOf(at - 1)) + SLOT_AFTER);
    }
    if (depth == 0) {
      leadStart = 0;
      at = skipBetweenRecords(at);
      if (at == end || !lineEnded || !allowLines) return stop(at, State.Separator);
      lineEnded = false;
    }
    next = closer == Byte.CloseBrace ? State.Key : State.Value;
  }
  return unreachable();
}

/** Reads a chunk, starting with the rest of any token that the last one left open. */
export function read(at: usize, chunkEnd: usize): usize {
  end = chunkEnd;
  if (state == State.RestOfNumber) {
    at = skipNumber(at, numberPart);
    if (at == end || !numberMayEnd(at)) return stop(at, state);
  } else if (isInString()) {
    at = skipStringContents(at);
    if (byteAt(at) != Byte.Quote) return stop(at, state);
    at++;
  } else {
    return readRows(at, state);
  }
  if (state == State.RestOfKey) {
    endKey(offsetOf(at));
    return readRows(at, State.Colon);
  }
  leafRow(offsetOf(at));
  return readRows(at, State.Separator);
}

/** The input ends at `at`. `leftOver` says that the start of something comes just before. */
export function readEnd(at: usize, leftOver: bool): void {
  if (state == State.RestOfNumber && depth == 0 && !leftOver && numberMayEnd(at)) {
    // Inside a container the number may have been cut short, so only a record ends here.
    leafRow(offsetOf(at));
  } else if (isInString()) {
    fail(at, Problem.UnterminatedString);
  } else if (state == State.Value && valuesAt(0) == 0 && !leftOver) {
    fail(at, Problem.Empty);
  } else if (state != State.Separator || depth > 0 || leftOver) {
    fail(at, Problem.UnexpectedEnd);
  }
}
