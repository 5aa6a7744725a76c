// Stage 5: count rows, keep the stack of open containers, and tell the host of checkpoints.
// lib/document/sparse-index.ts explains rows, levels and checkpoints, and stores them.

import { Byte } from './bytes';
import { origin } from './input';

/** A container is open at the checkpoint that comes next, and was not at the one before. */
declare function spanStarted(firstRow: f64, position: f64, isObject: bool): void;

/** A row that ends `spacing` bytes or more past the last checkpoint has been read. */
declare function checkpoint(
  offset: f64,
  row: f64,
  values: f64,
  keyStart: f64,
  keyEnd: f64,
  valueStart: f64,
  firstByte: i32,
  level: i32,
): void;

/** The innermost container that was open at a checkpoint has ended. */
declare function spanEnded(lastRow: f64, children: f64): void;

export const MAX_DEPTH = 10_000;

// A frame holds an open container's first row, the `children` and `closer` of its parent, and its lead.
const FRAME_SIZE = 24;
const FRAMES: usize = memory.data(MAX_DEPTH * FRAME_SIZE, 8);

/** Rows at each level since the last checkpoint, as u32. The host reads and clears them. */
export const LEVEL_COUNTS: usize = memory.data((MAX_DEPTH + 2) * 4, 4);

export let rows: i64 = 0;
export let depth: i32 = 0;
export let maxDepth: i32 = 0;
/** The byte that ends the innermost container, or -1 at depth 0. */
export let closer: i32 = -1;
/** Values so far in the innermost container, or at depth 0. */
export let children: i64 = 0;

let spacing: i64 = 0;
let nextCheckpoint: i64 = 0;
/** The containers below this depth were open at a checkpoint. */
let spanDepth: i32 = 0;

// The row being read.
let keyStart: i64 = 0;
let keyEnd: i64 = 0;
export let valueStart: i64 = 0;
export let firstByte: i32 = 0;

export function setSpacing(bytes: i32): void {
  spacing = nextCheckpoint = bytes;
}

@inline
export function startKey(offset: i64): void {
  keyStart = offset;
}

@inline
export function endKey(offset: i64): void {
  keyEnd = offset;
}

@inline
export function startValue(offset: i64, byte: i32): void {
  valueStart = offset;
  firstByte = byte;
}

@inline
function frameAt(level: i32): usize {
  return FRAMES + <usize>level * FRAME_SIZE;
}

function recordCheckpoint(end: i64, level: i32): void {
  for (; spanDepth < depth; spanDepth++) {
    const firstRow = <f64>load<i64>(frameAt(spanDepth));
    spanStarted(firstRow, valuesAt(spanDepth) - 1, isObjectAt(spanDepth));
  }
  checkpoint(
    <f64>end,
    <f64>rows,
    <f64>children,
    <f64>keyStart,
    <f64>keyEnd,
    <f64>valueStart,
    firstByte,
    level,
  );
  nextCheckpoint = end + spacing;
}

/** A row that ends at this address or later is followed by a checkpoint. */
@inline
export function checkpointAddress(): usize {
  return <usize>max<i64>(nextCheckpoint - origin, 1);
}

/** Whether the innermost container was open at a checkpoint. */
@inline
export function isSpanOpen(): bool {
  return depth == spanDepth;
}

@inline
function countRow(level: i32): void {
  const counter = (<usize>level) << 2;
  store<u32>(counter, load<u32>(counter, LEVEL_COUNTS) + 1, LEVEL_COUNTS);
  rows++;
}

// The `add` functions only count. The `Row` functions after them also keep the index.

@inline
export function addLeaf(): void {
  children++;
  countRow(depth);
}

@inline
export function addOpen(opener: i32, lead: usize): void {
  const frame = frameAt(depth);
  store<i64>(frame, rows);
  store<i64>(frame, children + 1, 8);
  store<i32>(frame, closer, 16);
  store<u32>(frame, lead, 20);
  children = 0;
  closer = opener + (Byte.CloseBrace - Byte.OpenBrace);
  countRow(depth++);
}

/** Returns the container's lead. */
@inline
export function addClose(): usize {
  countRow(depth);
  const frame = frameAt(--depth);
  children = load<i64>(frame, 8);
  closer = load<i32>(frame, 16);
  return load<u32>(frame, 20);
}

@inline
function endRow(end: i64, level: i32): void {
  if (end >= nextCheckpoint) recordCheckpoint(end, level);
  keyStart = keyEnd = 0;
}

/** A scalar or an empty container. */
@inline
export function leafRow(end: i64): void {
  addLeaf();
  endRow(end, depth);
}

@inline
export function openRow(lead: usize): void {
  addOpen(firstByte, lead);
  maxDepth = max(maxDepth, depth);
  endRow(valueStart + 1, depth - 1);
}

/** Returns the container's lead. */
@inline
export function closeRow(offset: i64): usize {
  startValue(offset, closer);
  if (isSpanOpen()) {
    spanEnded(<f64>rows, <f64>children);
    spanDepth--;
  }
  const lead = addClose();
  endRow(offset + 1, depth + 1);
  return lead;
}

/** Whether the open container at a depth is an object. */
function isObjectAt(level: i32): bool {
  return (level + 1 == depth ? closer : load<i32>(frameAt(level + 1), 16)) == Byte.CloseBrace;
}

/** How many values have begun at a depth, inside the containers that are open now. */
export function valuesAt(level: i32): f64 {
  return <f64>(level == depth ? children : load<i64>(frameAt(level), 8));
}
