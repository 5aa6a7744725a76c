import { CLOSE_PARENTHESIS, isOpener, SEMICOLON } from '../../document/bytes';
import { DecodeError, MAX_FINDINGS, type Finding } from '../finding';
import type { Conversion, Converter } from '../format';
import { trimmed, type Range } from './ascii';
import { Cursor } from './cursor';
import { faultAt, readDialect } from './relaxed';
import { scanWhole } from './scan';
import { jsonpCallOf, xssiPrefixOf } from './signs';

/** JSON after a prefix that keeps other sites from running it as a script. */
export const xssi: Converter = {
  convert(bytes, { guessed }) {
    const prefix = xssiPrefixOf(bytes);
    if (!prefix) throw new DecodeError('xssi-absent', 0);
    const note: Finding = { code: 'xssi-prefix', severity: 'note', ...rangeOf(prefix) };
    return unwrap(bytes, trimmed(bytes, prefix.end), note, guessed);
  },
};

/** JSON as the only argument of a call. Nothing is run. */
export const jsonp: Converter = {
  convert(bytes, { guessed }) {
    const call = jsonpCallOf(bytes);
    if (!call) throw new DecodeError('jsonp-absent', 0);
    let { end } = trimmed(bytes);
    if (bytes[end - 1] === SEMICOLON) end = trimmed(bytes, 0, end - 1).end;
    if (bytes[end - 1] !== CLOSE_PARENTHESIS) throw new DecodeError('jsonp-unclosed', end);
    const argument = trimmed(bytes, call.end, end - 1);
    // `alert("hello")` is a script.
    if (guessed && !isOpener(bytes[argument.start])) throw new DecodeError('jsonp-absent', 0);
    const values = { name: call.name };
    const note: Finding = { code: 'jsonp-call', severity: 'note', ...rangeOf(call), values };
    return unwrap(bytes, argument, note, guessed);
  },
};

/** A guess needs strict JSON inside. Once the wrapper is chosen, JSON5 will do. */
function unwrap(bytes: Uint8Array, inside: Range, note: Finding, guessed: boolean): Conversion {
  const cursor = new Cursor(bytes, inside);
  if (scanWhole(cursor)) {
    return { json: [bytes.subarray(inside.start, inside.end)], findings: [note] };
  }
  if (guessed) throw faultAt(cursor);
  const { json, findings } = readDialect('json5', bytes, inside).conversion;
  return { json, findings: [note, ...findings].slice(0, MAX_FINDINGS) };
}

function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
