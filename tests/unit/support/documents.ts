import { readFileSync } from 'node:fs';
import { Cursor } from '@/lib/document/cursor/cursor';
import { Indexer } from '@/lib/document/indexer';
import { sourceOf } from '@/lib/document/source';
import { Tree } from '@/lib/document/tree';

export const wasm = new WebAssembly.Module(
  readFileSync(new URL('../../../wasm/build/indexer.wasm', import.meta.url)),
);

const cursorWasm = new WebAssembly.Module(
  readFileSync(new URL('../../../wasm/build/cursor.wasm', import.meta.url)),
);

export const bytesOf = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);

/** Cuts bytes into chunks of the given sizes, over and over. */
export function* chunksOf(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    yield bytes.subarray(at, end);
    at = end;
  }
}

export function indexed(text, { sizes = [Infinity], ...options } = {}) {
  const indexer = new Indexer(wasm, options);
  for (const chunk of chunksOf(bytesOf(text), sizes)) indexer.write(chunk);
  indexer.finish();
  return indexer;
}

export function treeOf(text, options) {
  return new Tree(sourceOf(bytesOf(text)), indexed(text, options).index);
}

/** Takes the options of both the indexer and the cursor. */
export function cursorOf(text, options) {
  const bytes = bytesOf(text);
  const { index, problem } = indexed(bytes, { lines: true, byteOrderMark: true, ...options });
  if (problem) throw new SyntaxError(`${problem.code} at byte ${problem.offset}`);
  return new Cursor(cursorWasm, sourceOf(bytes), index, options);
}

export function finished(work) {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export function parses(bytes) {
  try {
    JSON.parse(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes));
    return true;
  } catch {
    return false;
  }
}

export function snapshot({ index, problem }) {
  const { checkpoints, spans, levelCounts, rows, records, maxDepth } = index;
  return [checkpoints.cells, spans.cells, levelCounts, rows, records, maxDepth, problem];
}
