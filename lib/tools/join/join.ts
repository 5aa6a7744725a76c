import { RECORDS, type Cursor } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import { JoinedText, type TextPart } from './joined-text';
import { modelFragments } from './model-shapes';
import { RecordValue } from './record-value';

export interface Joining {
  /** The field within each record. Without it, the records are read as a model's stream. */
  path?: Path;
  /** The document is one array, whose items are the records. */
  isList: boolean;
}

/** Joins strings from each record, in their order. A record that has no such string adds nothing. */
export function joinRecords(cursor: Cursor, { path, isList }: Joining): TextPart[] {
  const joined = new JoinedText();
  const { root } = cursor;
  for (const node of isList || root === RECORDS ? cursor.children(root) : [root]) {
    const record = new RecordValue(cursor, node);
    for (const part of path ? fieldIn(record, path) : modelFragments(record)) joined.add(part);
    if (joined.isFull) break;
  }
  return joined.parts;
}

function fieldIn(record: RecordValue, path: Path): TextPart[] {
  const { text } = record.at(...path);
  return text === undefined ? [] : [{ key: 'field', kind: 'field', text, fragments: 1 }];
}
