import { APOSTROPHE, decodeUtf8, OPEN_BRACE, OPEN_PARENTHESIS, SLASH } from '../../document/bytes';
import { Cursor } from '../dialects/cursor';
import { Rewrite } from '../dialects/rewrite';
import { scanValue } from '../dialects/scan';
import { callEnd, groupEnd, regExpEnd, reprEnd } from '../dialects/source-values';
import { joined } from '../encoding';
import { JsonWriter } from '../json-writer';
import type { Scan } from './scan';

// What other languages print where JSON has a value: a tuple, a set, a call, `<User 7>`, `b'…'` or a
// regular expression. Each is read whole, so that its commas and colons are never taken for JSON's.

const CALL = /^(?:new )?[A-Za-z_$][\w$.]*\(/;
const PREFIXED_STRING = /^[bfru]{1,2}['"]|^'''/i;
/** With double quotes, it is more likely an object that has lost a colon. */
const SET = /^\{\s*(?:'(?:[^'\\\n]|\\.)*'|-?[\d.]+|\([^()]*\))\s*[,}]/;
const ENDS_VALUE = /^\s*(?:$|[,\]}])|^[ \t\r]*\n|^\s+(?:['"]|\w+:)/;

/** Whether a set or a string in triple quotes starts here, which would pass for an object or a string. */
export function resemblesJson(scan: Scan): boolean {
  if (scan.byte === APOSTROPHE) return scan.peek(scan.at, 3) === "'''";
  if (scan.byte !== OPEN_BRACE) return false;
  const first = scan.bytes[scan.afterSpace(scan.at + 1)] ?? 0;
  const mayBeItem = first >= APOSTROPHE && first <= 0x39;
  return mayBeItem && SET.test(scan.peek());
}

/** Reads such a value as the Python reader would, or else as a string of its source. */
export function readForeignValue(scan: Scan): boolean {
  const start = scan.at;
  const ahead = scan.peek(start, 128);
  const isPython = /^[({]|^(?:frozen)?set\(/.test(ahead) || PREFIXED_STRING.test(ahead);
  const converted = isPython ? convertPython(scan) : undefined;
  if (converted) {
    scan.at = converted.end;
    scan.report('unquoted-text', start, scan.at);
    scan.respell(start, converted.json);
    return true;
  }
  const end = sourceEnd(scan, ahead);
  if (end === undefined || !ENDS_VALUE.test(scan.peek(end, 32))) return false;
  scan.at = end;
  scan.report('unquoted-text', start, end);
  scan.quote(start);
  return true;
}

/** Where a call, a group in parentheses or the like ends, if one starts here. */
export function sourceEnd(scan: Scan, ahead = scan.peek(scan.at, 128)): number | undefined {
  const { bytes, at } = scan;
  if (scan.byte === SLASH) return regExpEnd(bytes, at, bytes.length);
  const find = finderOf(scan, ahead);
  if (!find) return undefined;
  const end = scan.lookFar(at, (limit) => find(bytes, at, limit));
  if (end !== undefined) return end;
  // It is never closed. Either the text was cut inside it, or there is no telling where it ends.
  if (scan.endsOpen) return scan.trimmed(at, bytes.length);
  if (find !== reprEnd) scan.giveUp(at);
  return undefined;
}

function finderOf(scan: Scan, ahead: string): typeof groupEnd | undefined {
  if (scan.byte === OPEN_PARENTHESIS || scan.byte === OPEN_BRACE) return groupEnd;
  if (CALL.test(ahead)) return callEnd;
  return /^<[A-Za-z_]/.test(ahead) ? reprEnd : undefined;
}

function convertPython(scan: Scan): { end: number; json: string } | undefined {
  const { bytes, at: start } = scan;
  const output = new JsonWriter();
  const rewrite = new Rewrite('python', bytes, start, output);
  const end = scan.lookFar(start, (limit) => {
    const cursor = new Cursor(bytes, { start, end: limit }, rewrite);
    return scanValue(cursor) ? cursor.at : undefined;
  });
  if (end === undefined) return undefined;
  rewrite.copyUpTo(end);
  return { end, json: decodeUtf8(joined(output.take())) };
}
