// Stage 3, the hot loop: rows whose lead is the predicted one. It takes only whole, valid rows that
// need no record in the index, and leaves every other row to the grammar, from its start.

import { Byte, byteAt, CASE_BIT } from './bytes';
import { closes, lengthOf, predict, SLOT_AFTER, SLOT_INSIDE } from './leads';
import { literalLength } from './literals';
import { skipWholeNumber } from './numbers';
import {
  addClose,
  addLeaf,
  addOpen,
  checkpointAddress,
  closer,
  depth,
  isSpanOpen,
  maxDepth,
} from './rows';
import { skipStringContents } from './strings';

/** Where the next lead is looked up and noted. */
export let slot: usize = SLOT_AFTER;

@inline
export function setSlot(next: usize): void {
  slot = next;
}

/** The end of the scalar or bare `[]` or `{}` at `at`, or 0 if there is none. */
@inline
function skipLeaf(at: usize, byte: i32): usize {
  if (byte == Byte.Quote) {
    at = skipStringContents(at + 1);
    return byteAt(at) == Byte.Quote ? at + 1 : 0;
  }
  if (byte <= Byte.Colon) return skipWholeNumber(at + usize(byte == Byte.Minus));
  if ((byte | CASE_BIT) == Byte.OpenBrace) return at + 2;
  const length = literalLength(at);
  return length ? at + length : 0;
}

/** Reads on from the end of a value inside a container, and returns the end of the last row taken. */
export function readPredictedRows(at: usize, chunkEnd: usize): usize {
  const limit = min(chunkEnd, checkpointAddress());
  let next = slot;
  let lead = predict(next, at, closer);
  while (lead) {
    let end = at + lengthOf(lead);
    const byte = byteAt(end);
    if (closes(lead)) {
      if (end >= limit || depth == 1 || isSpanOpen()) break;
      lead = addClose();
    } else if ((byte | CASE_BIT) == Byte.OpenBrace && byteAt(end + 1) != byte + 2) {
      const first = predict(lead + SLOT_INSIDE, ++end, byte + 3);
      // Whitespace alone does not show that an array has anything in it.
      const inside = byteAt(end + lengthOf(first));
      if (!first || inside <= Byte.Space || inside == Byte.CloseBracket) break;
      if (end >= limit || depth == maxDepth) break;
      addOpen(byte, lead);
      at = end;
      next = lead + SLOT_INSIDE;
      lead = first;
      continue;
    } else {
      end = skipLeaf(end, byte);
      // Less one, a zero wraps around.
      if (end - 1 >= limit - 1) break;
      addLeaf();
    }
    at = end;
    next = lead + SLOT_AFTER;
    lead = predict(next, at, closer);
  }
  slot = next;
  return at;
}
