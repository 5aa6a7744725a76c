import { decodeUtf8, encodeUtf8 } from '../../document/bytes';
import { findCandidates, type Slice } from '../find-json';
import { DecodeError, type Finding } from '../finding';
import type { Converter } from '../format';
import { markupOf } from '../markup';
import { trimmed, type Range } from './ascii';
import { isStrictValue } from './scan';
import {
  hasFence,
  isDebris,
  MAX_MIXED_TEXT,
  standsAlone,
  startsServerMessage,
} from './text-around';

/** In bytes. So much of the text goes into its finding, to be shown. */
const SHOWN_LENGTH = 8192;

/** One JSON value, and text that a server printed before or after it, such as PHP's warnings. */
export const strayText: Converter = {
  convert(bytes, { guessed }) {
    if (bytes.length > MAX_MIXED_TEXT) {
      throw new DecodeError('format-too-large', 0, { limit: MAX_MIXED_TEXT });
    }
    const text = decodeUtf8(bytes);
    const value = findValue(text, guessed);
    if (!value) throw new DecodeError('stray-text-absent', 0);
    const start = encodeUtf8(text.slice(0, value.start)).length;
    const end = bytes.length - encodeUtf8(text.slice(value.end)).length;
    // The search has no limit on depth.
    if (!isStrictValue(bytes, { start, end })) throw new DecodeError('stray-text-absent', 0);
    const around = [trimmed(bytes, 0, start), trimmed(bytes, end)];
    return {
      json: [bytes.subarray(start, end)],
      findings: around.filter((it) => it.start < it.end).map((it) => findingOf(bytes, it)),
    };
  },
};

function findValue(text: string, guessed: boolean): Slice | undefined {
  const { valid, broken } = findCandidates(text);
  const isTelling = (slice: Slice): boolean => /[,:]/.test(text.slice(slice.start, slice.end));
  const telling = valid.filter(isTelling);
  const last = valid.at(-1);
  const endsText = last !== undefined && text.slice(last.end).trim() === '';
  const value = endsText ? last : telling.at(-1);
  if (!value || !guessed) return value;

  const [before, after] = [text.slice(0, value.start), text.slice(value.end)];
  if (hasFence(before) || isDebris(before)) return undefined;
  // A warning may quote JSON of its own, and a page may hold some in a script.
  if (startsServerMessage(before))
    return endsText || startsServerMessage(after) ? value : undefined;
  if (before.trim() === '') {
    return startsServerMessage(after) || markupOf(after.slice(0, 1024)) ? value : undefined;
  }
  if (!endsText || !/\p{L}/u.test(before)) return undefined;
  if (markupOf(before.slice(0, 1024)))
    return /[>\n]\s*$/.test(before.slice(-80)) ? value : undefined;

  const hasRival = broken.length > 0 || telling.some((slice) => slice !== value);
  // After a time on the same line, it is a log of one line.
  const followsTime = /\d\d:\d\d:\d\d/.test(before.slice(before.lastIndexOf('\n') + 1));
  if (hasRival || followsTime || /^\s*[[{]\s*(?:["[{\d]|$)/m.test(before.slice(0, 80))) {
    return undefined;
  }
  return text.includes(':', value.start) || standsAlone(text, value) ? value : undefined;
}

function findingOf(bytes: Uint8Array, { start, end }: Range): Finding {
  const shownEnd = Math.min(end, start + SHOWN_LENGTH);
  const text = decodeUtf8(bytes, start, shownEnd) + (shownEnd < end ? '…' : '');
  return { code: 'stray-text', severity: 'note', start, end, values: { text } };
}
