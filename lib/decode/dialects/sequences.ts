import {
  isWhitespace,
  isCloser,
  isOpener,
  LINE_FEED,
  QUOTE,
  RECORD_SEPARATOR,
} from '../../document/bytes';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { trimmed } from './ascii';
import { Cursor } from './cursor';
import { framesOf } from './framer';
import { Records } from './records';
import { faultAt } from './relaxed';
import { scanValue } from './scan';
import { skipSpace } from './scan-space';

/** RFC 7464: each record follows a record separator. */
export const textSequence: Converter = {
  convert(bytes) {
    if (!bytes.includes(RECORD_SEPARATOR)) throw new DecodeError('no-records', 0);
    const records = new Records(bytes);
    for (const { start, end } of framesOf(bytes, 'json-seq')) {
      const record = trimmed(bytes, bytes[start] === RECORD_SEPARATOR ? start + 1 : start, end);
      if (record.start === record.end) continue;
      // With no white space after it, `12` may be what is left of `123` (section 2.4).
      if (!endsValue(bytes[end - 1]) || !records.addStrict(record)) {
        records.addBad(record, endsValue(bytes[end - 1]) ? undefined : 'record-cut');
      }
    }
    if (records.count === 0) throw new DecodeError('no-records', 0);
    return records.finish();
  },
};

/** Values one after another. Only objects and arrays are taken for that without being chosen. */
export const concatenated: Converter = {
  convert(bytes, { guessed }) {
    const records = new Records(bytes);
    const cursor = new Cursor(bytes, trimmed(bytes));
    let isOnePerLine = true;
    do {
      const start = cursor.at;
      if (guessed && !isOpener(cursor.peek())) throw faultAt(cursor);
      if (!scanValue(cursor)) {
        // A cut-off last line is left to JSON Lines.
        const isCut = cursor.at === cursor.end && records.count > (guessed ? 1 : 0);
        if (!isCut || (guessed && isOnePerLine)) throw faultAt(cursor);
        records.addBad({ start, end: cursor.end });
        break;
      }
      const end = cursor.at;
      skipSpace(cursor);
      // `007` is not three numbers.
      if (cursor.at === end && end < cursor.end && !endsValue(bytes[end - 1]))
        throw faultAt(cursor);
      isOnePerLine &&= bytes.subarray(start, cursor.at).indexOf(LINE_FEED) >= end - start;
      records.addValid({ start, end });
    } while (cursor.at < cursor.end);
    return records.finish();
  },
};

function endsValue(byte: number | undefined): boolean {
  return isWhitespace(byte) || isCloser(byte) || byte === QUOTE;
}
