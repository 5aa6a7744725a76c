import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Outcome } from '../query/answer';
import { MAX_HELD_BYTES } from '../value/limit';
import { duplicatesWithin } from './duplicates';
import { evaluate, mayCompute } from './evaluate';
import { inputsOf } from './inputs';

/** A batch costs a few milliseconds to start. The first is small, so that results come early. */
const FIRST_BATCH_SIZE = 64 * 1024;
const BATCH_SIZE = 1024 * 1024;

/**
 * Runs jq on a document, a batch of records at a time where that gives the same output. `write`
 * gets the outputs as JSON Lines, and is awaited.
 */
export async function runJq(
  cursor: Cursor,
  query: string,
  write: (lines: string) => unknown,
  firstBatchSize = FIRST_BATCH_SIZE,
): Promise<Outcome> {
  let count = 0;
  let duplicates = 0;
  const { program, records, inputOf, isWhole } = inputsOf(cursor, query, () => duplicates++);
  if (isWhole && cursor.sizeOf(cursor.root) > MAX_HELD_BYTES) {
    const mistake = await evaluate('', program);
    return 'error' in mistake ? mistake : { limit: 'whole', size: cursor.sizeOf(cursor.root) };
  }

  for (const batch of batchesOf(cursor, records, isWhole ? Infinity : firstBatchSize)) {
    if ('limit' in batch) return batch;
    const answer = await evaluate(inputOf(batch.texts), program);
    if (!('lines' in answer)) return answer;
    count += answer.count;
    duplicates += batch.duplicates;
    if (answer.count > 0) await write(answer.lines);
  }
  return { count, computed: mayCompute(query), duplicates };
}

type Batch = { texts: string[]; duplicates: number } | { limit: 'record'; size: number };

/** There is always a last batch, perhaps empty, so that a program is compiled at least once. */
function* batchesOf(cursor: Cursor, records: Iterable<Node>, firstSize: number): Generator<Batch> {
  let batch = { texts: [] as string[], duplicates: 0 };
  let filled = 0;
  let room = firstSize;
  for (const record of records) {
    if (filled >= room) {
      yield batch;
      batch = { texts: [], duplicates: 0 };
      filled = 0;
      room = Math.min(2 * room, BATCH_SIZE);
    }
    const size = cursor.sizeOf(record);
    if (size > MAX_HELD_BYTES) return yield { limit: 'record', size };
    batch.texts.push(cursor.textOf(record));
    batch.duplicates += duplicatesWithin(cursor, record);
    // Many tiny records weigh more than their bytes.
    filled += size + 8;
  }
  yield batch;
}
