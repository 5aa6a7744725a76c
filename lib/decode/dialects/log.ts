import { decodeUtf8, encodeUtf8 } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import { joined } from '../encoding';
import { findCandidates, lengthOf, type Slice } from '../find-json';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { JsonWriter } from '../json-writer';
import { unescapeJson } from './escaped';
import { python } from './printed';
import { isStrictValue } from './scan';
import { startsEscaped } from './signs';
import {
  hasFence,
  isDebris,
  MAX_MIXED_TEXT,
  opensLogEntry,
  standsAlone,
  withLineFeeds,
} from './text-around';

const HEAD_LENGTH = 65_536;

/** A value in the log, and its JSON. */
interface Value extends Slice {
  json: Uint8Array;
}

/** Lines of text with JSON in them or between them. Each line becomes a record, with its text. */
export const log: Converter = {
  convert(bytes, { guessed }) {
    if (bytes.length > MAX_MIXED_TEXT) {
      throw new DecodeError('format-too-large', 0, { limit: MAX_MIXED_TEXT });
    }
    const text = withLineFeeds(decodeUtf8(bytes));
    const { values, broken } = valuesIn(text);
    if (guessed ? !isLikelyLog(text, values, broken) : text.trim() === '') {
      throw new DecodeError('no-records', 0);
    }
    return { json: writeRecords(text, values), findings: [] };
  },
};

function valuesIn(text: string): { values: Value[]; broken: Slice[] } {
  const candidates = findCandidates(text);
  const values: Value[] = [];
  const broken: Slice[] = [];
  for (const slice of candidates.valid) {
    const source = text.slice(slice.start, slice.end);
    // The `[4711]` of a process and the `{}` of a template are part of the text.
    if (!/[,:]/.test(source) && !standsAlone(text, slice)) continue;
    const json = encodeUtf8(source);
    if (fitsInRecord(json)) values.push({ ...slice, json });
  }
  for (const slice of candidates.broken) {
    const json = respelled(encodeUtf8(text.slice(slice.start, slice.end)));
    if (json && fitsInRecord(json)) values.push({ ...slice, json });
    else broken.push(slice);
  }
  return { values: values.sort((one, other) => one.start - other.start), broken };
}

/** A record is one level around its value. */
function fitsInRecord(json: Uint8Array): boolean {
  const range = { start: 0, end: json.length };
  return json.length < MAX_DEPTH || isStrictValue(json, range, MAX_DEPTH - 1);
}

/** Programs also log escaped JSON and Python's dictionaries. */
function respelled(source: Uint8Array): Uint8Array | undefined {
  if (startsEscaped(source)) return unescapeJson(source)?.json;
  try {
    return joined(python.convert(source, { guessed: true }).json);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/** There are objects with words around them, and they are not the pieces of one broken document. */
function isLikelyLog(text: string, values: Value[], broken: Slice[]): boolean {
  const [first] = values;
  const hasMember = ({ start, end }: Slice): boolean => text.slice(start, end).includes(':');
  if (!first || hasFence(text)) return false;
  if (hasEntries(text)) return true;
  if (!values.some(hasMember)) return false;
  if (broken[0] && broken[0].start === text.search(/\S/)) return false;
  if (lengthOf(broken) > lengthOf(values)) return false;
  // Text that only follows one value is more likely a slip of the mouse.
  if (values.length === 1 && text.slice(0, first.start).trim() === '') return false;

  const gaps = [...values, { start: text.length }].map(({ start }, at) =>
    text.slice(values[at - 1]?.end ?? 0, start),
  );
  const hasWords = gaps.some((gap) => /[\p{L}\d]/u.test(gap));
  return hasWords && gaps.filter(isDebris).length * 2 < values.length;
}

/** The first two lines are plainly those of a log, so whatever stands in it is no broken document. */
function hasEntries(text: string): boolean {
  const lines = text.slice(0, HEAD_LENGTH).trimStart().split('\n', 2);
  return lines.length === 2 && lines.every(opensLogEntry);
}

/** A value that spans lines keeps its record open to the end of its last line. */
function writeRecords(text: string, values: Value[]): Uint8Array[] {
  const output = new JsonWriter();
  let next = 0;
  for (let at = 0; at < text.length;) {
    let end = lineEnd(text, at);
    const inLine: Value[] = [];
    for (; next < values.length && values[next]!.start < end; next++) {
      const value = values[next]!;
      inLine.push(value);
      if (value.end > end) end = lineEnd(text, value.end);
    }
    writeRecord(output, text, { start: at, end }, inLine);
    at = end + 1;
  }
  return output.take();
}

function writeRecord(output: JsonWriter, text: string, line: Slice, values: Value[]): void {
  const lead = text.slice(line.start, values[0]?.start ?? line.end).trimEnd();
  if (lead === '' && values.length === 0) return;
  output.text(lead === '' ? '{' : `{"text":${JSON.stringify(lead)}`);
  for (const [at, { json, end }] of values.entries()) {
    const suffix = at === 0 ? '' : `_${at + 1}`;
    output.ascii(`${at === 0 && lead === '' ? '' : ','}"json${suffix}":`);
    output.copyOnOneLine(json, 0, json.length);
    const after = text.slice(end, values[at + 1]?.start ?? line.end).trim();
    if (after !== '') output.text(`,"after${suffix}":${JSON.stringify(after)}`);
  }
  output.ascii('}\n');
}

function lineEnd(text: string, from: number): number {
  const lineFeed = text.indexOf('\n', from);
  return lineFeed < 0 ? text.length : lineFeed;
}
