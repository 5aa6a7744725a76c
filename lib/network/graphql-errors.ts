import { oneCharacterPerByte, windowsOf } from './blob-windows';

const KEY = '"errors"';
/** What follows the key when it has something to report: not null, false, "", [] or {}. */
const FILLED_VALUE = /^\s*:\s*(\[\s*[^\s\]]|\{\s*"|"[^"])/;
const LOOKAHEAD = 256;
const [QUOTE, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [...'"\\{}[]'].map(
  (character) => character.charCodeAt(0),
);

/** Whether a GraphQL response, or one in a batch, has a top-level `errors` that is not empty. */
export async function hasErrors(body: Blob): Promise<boolean> {
  return (await mentionsErrors(body)) && hasTopLevelErrors(body);
}

/** Most responses never spell the key, and this costs far less than following their structure. */
async function mentionsErrors(body: Blob): Promise<boolean> {
  for await (const { bytes } of windowsOf(body, KEY.length)) {
    if (oneCharacterPerByte(bytes).includes(KEY)) return true;
  }
  return false;
}

async function hasTopLevelErrors(body: Blob): Promise<boolean> {
  let depth = 0;
  let resultDepth = 1;
  let inString = false;
  let escaped = false;
  for await (const { bytes, from, to } of windowsOf(body, LOOKAHEAD)) {
    for (let index = from; index < to; index++) {
      const byte = bytes[index];
      if (inString) {
        inString = escaped || byte !== QUOTE;
        escaped = !escaped && byte === BACKSLASH;
      } else if (byte === QUOTE) {
        if (depth === resultDepth && startsErrors(bytes, index)) return true;
        inString = true;
      } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        if (depth++ === 0) resultDepth = byte === OPEN_ARRAY ? 2 : 1;
      } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
        depth--;
      }
    }
  }
  return false;
}

function startsErrors(bytes: Uint8Array, index: number): boolean {
  if (bytes[index + KEY.length - 1] !== QUOTE) return false;
  const text = oneCharacterPerByte(bytes.subarray(index, index + LOOKAHEAD));
  return text.startsWith(KEY) && FILLED_VALUE.test(text.slice(KEY.length));
}
