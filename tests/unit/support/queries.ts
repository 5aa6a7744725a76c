import { MatchWriter } from '@/lib/tools/jsonpath/matches';
import { runQuery } from '@/lib/tools/query/run';

/** A query's outcome, with its result as `text` and the places of its matches. */
export async function queried(cursor, language, query) {
  const parts = [];
  const offsets = [];
  const matches = new MatchWriter(cursor, {
    write: (bytes) => parts.push(Buffer.from(bytes)),
    copy: (start, end) => parts.push(cursor.source.read(start, end)),
  });
  const outcome = await runQuery(cursor, language, query, {
    match(node) {
      offsets.push(node);
      matches.add(node);
    },
    text: (json) => parts.push(Buffer.from(json)),
  });
  if (language === 'jsonpath') matches.finish();
  return { ...outcome, text: Buffer.concat(parts).toString(), offsets };
}
