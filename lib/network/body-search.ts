import { BACKSLASH } from '../document/bytes';
import { oneCharacterPerByte, windowsOf } from './blob-windows';
import type { RecordedRequest } from './request';
import { searchPattern } from './search-pattern';

export interface BodyMatch {
  request: RecordedRequest;
  /** In bytes, from the start of the body. */
  offset: number;
  length: number;
  /** The match as the body spells it, and what surrounds it, each on one line. */
  excerpt: { before: string; match: string; after: string };
}

/** In UTF-16 units. Longer text is refused with a RangeError. */
export const MAX_SEARCH_LENGTH = 500;
const BYTES_BEFORE = 32;
const BYTES_AFTER = 96;
/** One letter's capital may be three letters, each written as a six-byte escape. */
const MAX_BYTES_PER_UNIT = 18;

/** Matches in the order of the requests, never overlapping. An abort ends them without an error. */
export async function* searchBodies(
  requests: readonly RecordedRequest[],
  text: string,
  signal?: AbortSignal,
): AsyncGenerator<BodyMatch> {
  if (text === '') return;
  if (text.length > MAX_SEARCH_LENGTH) {
    throw new RangeError(`Search text is limited to ${MAX_SEARCH_LENGTH} characters.`);
  }
  const pattern = searchPattern(text);
  const margin = text.length * MAX_BYTES_PER_UNIT + BYTES_AFTER;
  for (const request of requests) {
    if (!(request.body instanceof Blob)) continue;
    let matchedUpTo = 0;
    for await (const { bytes, start, from, to } of windowsOf(request.body, margin)) {
      if (signal?.aborted) return;
      pattern.lastIndex = Math.max(from, matchedUpTo - start);
      for (const { 0: found, index } of oneCharacterPerByte(bytes).matchAll(pattern)) {
        if (index >= to) break;
        if (found.startsWith('\\u') && !text.startsWith('\\') && isEscaped(bytes, index)) continue;
        const end = index + found.length;
        matchedUpTo = start + end;
        const excerpt = excerptOf(bytes, index, end);
        yield { request, offset: start + index, length: found.length, excerpt };
        if (signal?.aborted) return;
      }
    }
  }
}

/** `\\u00e9` is a backslash and five characters, not `é`. */
function isEscaped(bytes: Uint8Array, index: number): boolean {
  let backslashes = 0;
  while (bytes[index - backslashes - 1] === BACKSLASH) backslashes++;
  return backslashes % 2 === 1;
}

const decoder = new TextDecoder();

function excerptOf(bytes: Uint8Array, start: number, end: number): BodyMatch['excerpt'] {
  const textOf = (from: number, to: number): string =>
    decoder.decode(bytes.subarray(Math.max(from, 0), to)).replace(/\s+/g, ' ');
  // The outer edges may cut a character in two.
  return {
    before: textOf(start - BYTES_BEFORE, start).replace(/^\ufffd+/, ''),
    match: textOf(start, end),
    after: textOf(end, end + BYTES_AFTER).replace(/\ufffd$/, ''),
  };
}
