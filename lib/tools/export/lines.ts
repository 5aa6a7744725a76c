import { RECORDS, type Cursor } from '../../document/cursor/cursor';
import { Formatter } from '../../document/formatter';
import { slicesOf } from '../../document/source';
import type { Context } from './writer';

/** Only white space and the array's own punctuation change, so even duplicate keys stay. */
export function* write(cursor: Cursor, context: Context): Generator<Uint8Array> {
  const { root, source } = cursor;
  const parts: Uint8Array[] = [];
  const formatter = new Formatter(
    { layout: 'lines', finalNewline: true },
    (part) => parts.push(part),
    {
      records: root === RECORDS ? cursor.lengthOf(root) : 1,
    },
  );
  let offset = Math.max(root, 0);
  for (const slice of slicesOf(source, offset, cursor.endOf(root))) {
    formatter.write(slice);
    context.reach((offset += slice.length));
    yield* parts.splice(0);
  }
  formatter.finish();
  yield* parts;
}
