import { diagnose, planRepair } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import { byteOrderMarkLength, type Edit } from '../../decode/diagnose/scan';
import { unescapeJson, unescapeOnce } from '../../decode/dialects/escaped';
import { log } from '../../decode/dialects/log';
import { startsEscaped } from '../../decode/dialects/signs';
import { joined } from '../../decode/encoding';
import { APOSTROPHE, BACKSLASH, decodeUtf8, encodeUtf8 } from '../../document/bytes';
import { listChanges, type ChangeList } from './changes';
import type { Span } from './spans';

export interface Repair extends ChangeList {
  json: string;
  /** The text ends in this number, which may have lost digits. It is left out unless asked for. */
  lastNumber?: string;
  /** The text was first unescaped, and the changes are those that were made afterwards. */
  isUnescaped?: boolean;
  /** After the changes, each line was made a record that keeps its text. */
  isLog?: boolean;
}

export interface Refusal {
  /** The problem that could not be put right, in the original text. */
  obstacle?: LocatedFinding;
  /** Why the work stopped, where that is no problem of the text. */
  cause?: string;
}

const BEYOND_REPAIR = ['markup', 'no-json', 'invalid-utf8'];

/**
 * Makes the fixes that the diagnosis assumed, and no others. `isValid` has the last word on the
 * result, which is JSON or JSON Lines.
 */
export function repair(
  bytes: Uint8Array,
  isValid: (json: Uint8Array) => boolean,
  keepsLastNumber = false,
): Repair | Refusal {
  const source = withoutEscapes(bytes);
  const errors = diagnose(bytes).filter(({ severity }) => severity === 'error');
  const refuse = (error = errors[0]): Refusal => ({ obstacle: error && locate(bytes, [error])[0] });
  const hopeless = errors.find(({ code }) => BEYOND_REPAIR.includes(code));
  if (hopeless && source === bytes) return refuse(hopeless);

  const { edits, obstacle, lastNumber, hasText } = planRepair(source, keepsLastNumber);
  if (obstacle !== undefined) return refuse(errors.findLast(({ start }) => start <= obstacle));
  const { text, spans } = applyEdits(source, edits);
  const json = hasText ? asLog(text) : text;
  if (!isValid(encodeUtf8(json))) return refuse();

  const changes = listChanges(decodeUtf8(source, byteOrderMarkLength(source)), text, spans);
  return { json, lastNumber, isUnescaped: source !== bytes, isLog: hasText, ...changes };
}

/** JSON that was copied from inside a string is repaired as what it stood for. */
function withoutEscapes(bytes: Uint8Array): Uint8Array {
  const isInQuotes = bytes.subarray(0, bytes.indexOf(BACKSLASH)).includes(APOSTROPHE);
  if (!startsEscaped(bytes) || isInQuotes) return bytes;
  const unescaped = unescapeJson(bytes)?.json ?? unescapeOnce(bytes, false);
  return unescaped && unescaped.length < bytes.length ? withoutEscapes(unescaped) : bytes;
}

/** Each line becomes a record that keeps its text. */
function asLog(text: string): string {
  return decodeUtf8(joined(log.convert(encodeUtf8(text), { guessed: false }).json));
}

function applyEdits(bytes: Uint8Array, edits: Edit[]): { text: string; spans: Span[] } {
  const spans: Span[] = [];
  let text = '';
  let done = byteOrderMarkLength(bytes);
  let to = 0;
  for (const edit of edits) {
    if (edit.start < done || (edit.start === edit.end && edit.text === '')) continue;
    const kept = decodeUtf8(bytes, done, edit.start);
    const [from, newFrom] = [to + kept.length, text.length + kept.length];
    done = edit.end;
    to = from + decodeUtf8(bytes, edit.start, done).length;
    text += kept + edit.text;
    spans.push({ from, to, newFrom, newTo: text.length });
  }
  return { text: text + decodeUtf8(bytes, done), spans };
}
