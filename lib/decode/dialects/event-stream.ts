import { MAX_DEPTH } from '../../document/problem';
import { joined } from '../encoding';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { COLON, isOpener, LINE_FEED, RETURN, SPACE, textOf, trimmed, type Range } from './ascii';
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
    for (const event of eventsOf(bytes, guessed)) hasJson = add(event, records) || hasJson;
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
  const text = isJson ? '' : textOf(data);
  if (!isJson && isContainer && !MARKER.test(text.trim())) records.markBad(event, 'event-bad');

  const members = [...event.fields].map(([name, value]) => `"${name}":${JSON.stringify(value)}`);
  if (event.data.length > 0) members.push(`"data":${isJson ? '' : JSON.stringify(text)}`);
  output.text(`{${members.join(',')}`);
  if (isJson) output.copyOnOneLine(data, range.start, range.end);
  output.text('}');
  records.endRecord();
  return isJson && isContainer;
}

/** A browser drops an event that the stream's end cuts short. Here it is kept. */
function* eventsOf(bytes: Uint8Array, guessed: boolean): Generator<StreamEvent> {
  let event: StreamEvent | undefined;
  for (const { start, end } of linesOf(bytes)) {
    if (start === end) {
      if (event) yield event;
      event = undefined;
    }
    if (start === end || bytes[start] === COLON) continue;
    const line = bytes.subarray(start, end);
    const colon = line.includes(COLON) ? line.indexOf(COLON) : line.length;
    const name = textOf(line, 0, colon);
    if (name !== 'data' && !FIELDS.has(name)) {
      if (guessed && end < bytes.length) throw new DecodeError('dialect-unexpected', start);
      continue;
    }
    const value = line.subarray(line[colon + 1] === SPACE ? colon + 2 : colon + 1);
    event ??= { start, end, fields: new Map(), data: [] };
    event.end = end;
    if (name === 'data') event.data.push(value);
    else event.fields.set(name, textOf(value));
  }
  if (event) yield event;
}

/** A line ends with CRLF, LF or CR. */
function* linesOf(bytes: Uint8Array): Generator<Range> {
  for (let start = 0; start < bytes.length;) {
    const end = endOfLine(bytes, start);
    yield { start, end };
    start = bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1;
  }
}

function endOfLine(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  return at;
}
