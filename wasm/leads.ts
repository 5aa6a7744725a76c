// A lead is the bytes between the end of one row and the value of the next: the comma, the
// indentation, the key and its colon; or, for a closing row, the indentation and the bracket.
// Records repeat their leads in the same order, so the grammar notes each one that it has checked,
// and which came after which. The next time, one comparison stands for the whole check.
//
// A lead is right only in its context: the closer of the container it is in, plus one if it comes
// first there. Entries overwrite each other freely, as a prediction is used only when its bytes and
// its context both match.

const LONGEST: usize = 64;

// An entry is the lead's bytes and then these fields. It is named by its offset; 0 matches nothing.
const HEAD_MASK: usize = 64;
const TAIL_MASK: usize = 68;
const LENGTH: usize = 72;
const CONTEXT: usize = 76;
const CLOSES: usize = 78;
/** A slot holds the last two leads that came there: after this one's value, or first inside it. */
export const SLOT_AFTER: usize = 80;
export const SLOT_INSIDE: usize = 88;
const ENTRY_SIZE: usize = 96;

/** Entries are handed out in turn, so the oldest gives way. */
const ENTRIES_SIZE: usize = 1024 * ENTRY_SIZE;
const ENTRIES: usize = memory.data(<i32>ENTRIES_SIZE, 32);
let newest: usize = 0;

/** The entry last made for each hash, through which a known lead is found after a wrong prediction. */
const HASH_BITS = 12;
const BY_HASH: usize = memory.data(4 << HASH_BITS, 4);
const GOLDEN_RATIO: u64 = 0x9e3779b97f4a7c15;

@inline
export function lengthOf(lead: usize): usize {
  return load<u32>(lead, ENTRIES + LENGTH);
}

@inline
export function closes(lead: usize): bool {
  return load<bool>(lead, ENTRIES + CLOSES);
}

/** A bit for each of 32 bytes that is not the same at `at` as in an entry. */
@inline
function differences(entry: usize, at: usize): u32 {
  const low = i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(entry, ENTRIES)));
  const high = i8x16.bitmask(i8x16.eq(v128.load(at, 16), v128.load(entry, ENTRIES + 16)));
  return ~(low | (high << 16));
}

@inline
function matches(lead: usize, at: usize, context: i32): bool {
  if (differences(lead, at) & load<u32>(lead, ENTRIES + HEAD_MASK)) return false;
  if (load<u8>(lead, ENTRIES + CONTEXT) != context) return false;
  if (lengthOf(lead) <= 32) return true;
  return !(differences(lead + 32, at + 32) & load<u32>(lead, ENTRIES + TAIL_MASK));
}

/** The lead at `at`, if it is one of those in the slot; otherwise 0. */
@inline
export function predict(slot: usize, at: usize, context: i32): usize {
  const latest = <usize>load<u32>(slot, ENTRIES);
  if (matches(latest, at, context)) return latest;
  const earlier = <usize>load<u32>(slot, ENTRIES + 4);
  return matches(earlier, at, context) ? earlier : 0;
}

/** Depth tells apart the same key in different kinds of record, where no indentation does. */
@inline
function hashOf(from: usize, length: usize, context: i32, depth: i32): usize {
  let hash = <u64>((depth << 16) | (context << 8) | (<i32>length));
  for (let at: usize = 0; at < length; at += 8) {
    const unused = <u64>(8 - min<usize>(length - at, 8)) * 8;
    hash = (rotl<u64>(hash, 29) ^ (load<u64>(from + at) << unused)) * GOLDEN_RATIO;
  }
  return <usize>(hash >> (64 - HASH_BITS));
}

@inline
function addEntry(from: usize, length: usize, context: i32, isCloser: bool): usize {
  newest = newest + ENTRY_SIZE == ENTRIES_SIZE ? ENTRY_SIZE : newest + ENTRY_SIZE;
  const lead = newest;
  v128.store(lead, v128.load(from), ENTRIES);
  v128.store(lead, v128.load(from, 16), ENTRIES + 16);
  v128.store(lead, v128.load(from, 32), ENTRIES + 32);
  v128.store(lead, v128.load(from, 48), ENTRIES + 48);
  store<u64>(lead, length == LONGEST ? <u64>-1 : ((<u64>1) << length) - 1, ENTRIES + HEAD_MASK);
  store<u32>(lead, length, ENTRIES + LENGTH);
  store<u8>(lead, context, ENTRIES + CONTEXT);
  store<bool>(lead, isCloser, ENTRIES + CLOSES);
  return lead;
}

/** Notes a lead that has been checked, in a slot. `from` is 0 if it began in an earlier chunk. */
export function learn(
  slot: usize,
  from: usize,
  to: usize,
  context: i32,
  depth: i32,
  isCloser: bool,
): usize {
  const length = to - from;
  if (length > LONGEST) return 0;
  // Most rows come here for a checkpoint, not for a wrong prediction.
  const predicted = predict(slot, from, context);
  if (predicted && lengthOf(predicted) == length) return predicted;

  const bucket = hashOf(from, length, context, depth) << 2;
  let lead = <usize>load<u32>(bucket, BY_HASH);
  if (lengthOf(lead) != length || !matches(lead, from, context)) {
    lead = addEntry(from, length, context, isCloser);
    store<u32>(bucket, lead, BY_HASH);
  }

  store<u32>(slot, load<u32>(slot, ENTRIES), ENTRIES + 4);
  store<u32>(slot, lead, ENTRIES);
  return lead;
}
