import { COLON, isOpener, LINE_FEED, SPACE, decodeUtf8 } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { joined } from '../encoding';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { trimmed, type Range } from './ascii';
import { eventLineAt, framesOf } from './framer';
import { Records } from './records';
import { isStrictValue } from './scan';

interface StreamEvent extends Range {
  /** `event`, `id` and `retry`. The last of each name counts. */
  fields: Map<string, string>;
  data: Uint8Array[];
}

const FIELDS = new Set(['event', 'id', 'retry']);
const NEW_LINE = Uint8Array.of(LINE_FEED);
/** Streams end with words such as `[DONE]`, which were never meant as JSON. */
const MARKER = /^\[[A-Z_ ]+\]$/i;

/** Server-sent events, as the HTML standard defines them. Each event becomes one object. */
export const eventStream: Converter = {
  convert(bytes, { guessed }) {
    const records = new Records(bytes);
    let hasJson = false;
    // A browser drops an event that the stream's end cuts short. Here it is kept.
    for (const frame of framesOf(bytes, 'event-stream')) {
      const event = eventIn(bytes, frame, guessed);
      if (event) hasJson = add(event, records) || hasJson;
    }
    if (guessed ? !hasJson : records.count === 0) throw new DecodeError('no-records', 0);
    return records.finish();
  },
};

/** Returns whether the event's data is a JSON object or array. */
function add(event: StreamEvent, records: Records): boolean {
  const { output } = records;
  const data = joined(event.data.flatMap((line, at) => (at === 0 ? [line] : [NEW_LINE, line])));
  const range = trimmed(data);
  const isJson = isStrictValue(data, range, MAX_DEPTH - 1);
  const isContainer = isOpener(data[range.start]);
  const text = isJson ? '' : decodeUtf8(data);
  if (!isJson && isContainer && !MARKER.test(text.trim())) records.markBad(event, 'event-bad');

  const members = [...event.fields].map(([name, value]) => `"${name}":${JSON.stringify(value)}`);
  if (event.data.length > 0) members.push(`"data":${isJson ? '' : JSON.stringify(text)}`);
  output.text(`{${members.join(',')}`);
  if (isJson) output.copyOnOneLine(data, range.start, range.end);
  output.text('}');
  records.endRecord();
  return isJson && isContainer;
}

function eventIn(bytes: Uint8Array, frame: Range, guessed: boolean): StreamEvent | undefined {
  let event: StreamEvent | undefined;
  for (let start = frame.start, end, next; start < frame.end; start = next) {
    ({ end, next } = eventLineAt(bytes, start));
    if (start === end || bytes[start] === COLON) continue;
    const line = bytes.subarray(start, end);
    const colon = line.includes(COLON) ? line.indexOf(COLON) : line.length;
    const name = decodeUtf8(line, 0, colon);
    if (name !== 'data' && !FIELDS.has(name)) {
      if (guessed && end < bytes.length) throw new DecodeError('dialect-unexpected', start);
      continue;
    }
    const value = line.subarray(line[colon + 1] === SPACE ? colon + 2 : colon + 1);
    event ??= { start, end, fields: new Map(), data: [] };
    event.end = end;
    if (name === 'data') event.data.push(value);
    else event.fields.set(name, decodeUtf8(value));
  }
  return event;
}
