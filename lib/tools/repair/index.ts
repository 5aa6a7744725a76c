import { jsonrepair, JSONRepairError } from 'jsonrepair';
import { assumedEdits, diagnose } from '../../decode/diagnose';
import { locate, type LocatedFinding } from '../../decode/diagnose/locate';
import { byteOrderMarkLength } from '../../decode/diagnose/scan';
import { listChanges, type ChangeList } from './changes';
import { compose, differences, type Span } from './spans';

export interface Repair extends ChangeList {
  json: string;
}

export interface Refusal {
  /** The problem that could not be put right, in the original text. */
  obstacle?: LocatedFinding;
  /** What jsonrepair said. */
  cause?: string;
}

/** jsonrepair would make a string of prose, and U+FFFD of bytes that are not UTF-8. */
const BEYOND_REPAIR = ['markup', 'no-json', 'invalid-utf8'];
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

/** `isValid` has the last word on the result, which is JSON or JSON Lines. */
export function repair(
  bytes: Uint8Array,
  isValid: (json: Uint8Array) => boolean,
): Repair | Refusal {
  const errors = locate(bytes, diagnose(bytes)).filter(({ severity }) => severity === 'error');
  const hopeless = errors.find(({ code }) => BEYOND_REPAIR.includes(code));
  if (hopeless) return { obstacle: hopeless };

  const original = decoder.decode(bytes.subarray(byteOrderMarkLength(bytes)));
  const { text, spans } = prepare(bytes);
  if (isValid(encoder.encode(text))) return { json: text, ...listChanges(original, text, spans) };
  try {
    const json = jsonrepair(text);
    if (!isValid(encoder.encode(json))) return { obstacle: errors[0] };
    const changed = compose(spans, [...differences(text, json)]);
    return { json, ...listChanges(original, json, changed) };
  } catch (error) {
    // jsonrepair recurses, so deep nesting overflows the stack.
    if (error instanceof RangeError) return { obstacle: errors[0], cause: error.message };
    if (!(error instanceof JSONRepairError)) throw error;
    const cause = error.message.replace(/ at position \d+$/, '');
    return { obstacle: errorAt(error.position, spans, errors, original), cause };
  }
}

/**
 * Makes the diagnosis's own fixes first. Left alone, jsonrepair turns `"C:\Users\x"` into
 * `"C:Usersx"` and `[1,,2]` into `[[1],2]`, and gives up at a log's prefix.
 */
function prepare(bytes: Uint8Array): { text: string; spans: Span[] } {
  const spans: Span[] = [];
  let text = '';
  let done = byteOrderMarkLength(bytes);
  let to = 0;
  for (const edit of assumedEdits(bytes)) {
    const start = Math.max(edit.start, done);
    const kept = decoder.decode(bytes.subarray(done, start));
    done = Math.max(edit.end, done);
    const [from, newFrom] = [to + kept.length, text.length + kept.length];
    to = from + decoder.decode(bytes.subarray(start, done)).length;
    text += kept + edit.text;
    spans.push({ from, to, newFrom, newTo: text.length });
  }
  return { text: text + decoder.decode(bytes.subarray(done)), spans };
}

/** The last error that starts at or before a position in the prepared text. */
function errorAt(
  position: number,
  spans: Span[],
  errors: LocatedFinding[],
  original: string,
): LocatedFinding | undefined {
  const span = spans.findLast(({ newTo }) => newTo <= position);
  const before = original.slice(0, position + (span ? span.to - span.newTo : 0));
  const offset = encoder.encode(before).length;
  return errors.findLast(({ start }) => start <= offset) ?? errors[0];
}
