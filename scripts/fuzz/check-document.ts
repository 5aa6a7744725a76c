import assert from 'node:assert/strict';
import { NOTHING_FOLDED } from '../../lib/document/folds';
import { Indexer } from '../../lib/document/indexer';
import { Outline } from '../../lib/document/outline';
import type { Row } from '../../lib/document/row';
import type { SearchQuery } from '../../lib/document/search/query';
import { Searcher } from '../../lib/document/search/searcher';
import { sourceOf } from '../../lib/document/source';
import { Tree } from '../../lib/document/tree';
import { wasmModule } from '../wasm-module';
import type { Random } from './random';
import { parses, tokensOf } from './reference';

const indexerModule = wasmModule('indexer');
const searchModule = wasmModule('search');

interface Sink {
  write(bytes: Uint8Array): void;
  finish(): void;
}

export function checkIndexer(bytes: Buffer, random: Random): void {
  const whole = feed(new Indexer(indexerModule), bytes);
  const chunked = feed(new Indexer(indexerModule, { spacing: 64 }), bytes, random);
  assert.equal(!whole.problem, parses(bytes), 'the indexer and JSON.parse disagree');
  assert.deepEqual(chunked.problem, whole.problem, 'the problem depends on chunking');
  const spelled = spellingOf(rowsOf(whole, bytes), bytes);
  assert.equal(spellingOf(rowsOf(chunked, bytes), bytes), spelled, 'rows depend on chunking');
  if (!whole.problem) assert.equal(spelled, tokensOf(bytes).join(''), 'rows differ from the text');
}

export function checkSearch(bytes: Buffer, random: Random): void {
  const text = random.pick(['a', 'é', '😀', '1', 'b a', '\n', 'ru']);
  const query: SearchQuery = { text, scope: 'both', caseSensitive: true, regex: false };
  const search = (chunking?: Random): number[] => {
    const offsets: number[] = [];
    feed(new Searcher(searchModule, query, (offset) => offsets.push(offset)), bytes, chunking);
    return offsets;
  };
  const [whole, chunked] = [search(), search(random)];
  if (!parses(bytes)) return;
  assert.deepEqual(chunked, whole, `matches of ${text} depend on chunking`);
  const meanings = tokensOf(bytes).map((it): string => (it[0] === '"' ? JSON.parse(it) : it));
  const expected = meanings.filter((meaning) => meaning.includes(text)).length;
  assert.equal(whole.length, expected, `the count of ${text} is wrong`);
}

/** Writes the bytes whole, or in chunks of random sizes. */
function feed<Fed extends Sink>(sink: Fed, bytes: Buffer, random?: Random): Fed {
  const largest = random?.pick([1, 7, 100, 5000]) ?? 0;
  for (let at = 0; at < bytes.length;) {
    const size = random ? 1 + random.below(largest) : bytes.length;
    sink.write(bytes.subarray(at, (at += size)));
  }
  sink.finish();
  return sink;
}

function rowsOf({ index }: Indexer, bytes: Buffer): Row[] {
  return new Outline(new Tree(sourceOf(bytes), index)).rows(NOTHING_FOLDED, 0, Infinity).items;
}

function spellingOf(rows: Row[], bytes: Buffer): string {
  const tokens = rows.flatMap(({ key, value }) => (key ? [key, value] : [value]));
  return tokens.map((it) => (it.cut ? bytes.toString('utf8', it.start, it.end) : it.text)).join('');
}
