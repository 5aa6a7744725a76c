import { LINE_FEED } from '../../document/bytes';
import type { Finding } from '../finding';
import { byteOrderMarkLength } from './scan';

export interface Place {
  /** From 1. A line ends at a line feed, and a column is a code point. */
  line: number;
  column: number;
  /** From 0, as an editor counts: in UTF-16 units, with one for CRLF. */
  position: number;
}

/** A stretch of text, with a little of its line on either side. What is left out is an ellipsis. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

export interface LocatedFinding extends Finding, Place {
  endPosition: number;
  excerpt: Excerpt;
  relatedPlace?: Place;
}

/** In code points. */
const CONTEXT = 28;
const MARKED = 60;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Gives findings their places and excerpts, in one pass over the text. */
export function locate(bytes: Uint8Array, findings: readonly Finding[]): LocatedFinding[] {
  const offsets = findings.flatMap(({ start, end, related }) => [start, end, related ?? 0]);
  const places = placesOf(bytes, offsets);
  return findings.map((finding) => ({
    ...finding,
    ...places.get(finding.start)!,
    endPosition: places.get(finding.end)!.position,
    excerpt: excerptOf(bytes, finding),
    relatedPlace: finding.related === undefined ? undefined : places.get(finding.related),
  }));
}

/** Cuts an excerpt to size. `before` and `after` may run on past the line. */
export function shorten({ before, marked, after }: Excerpt, longest = MARKED): Excerpt {
  const lead = [...before.slice(before.lastIndexOf('\n') + 1).trimStart()];
  return {
    before: lead.length > CONTEXT ? `…${lead.slice(-CONTEXT).join('')}` : lead.join(''),
    marked: firstOf(marked, longest),
    after: firstOf(after.replace(/[\r\n][^]*/, ''), CONTEXT),
  };
}

function firstOf(text: string, count: number): string {
  const points = [...text.slice(0, count * 2 + 1)];
  return points.length > count ? `${points.slice(0, count).join('')}…` : text;
}

function excerptOf(bytes: Uint8Array, { start, end }: Finding): Excerpt {
  // More than is shown even at four bytes each, so a character that is cut here is never seen.
  const reach = (MARKED + 2) * 4;
  const text = (from: number, to: number): string => decoder.decode(bytes.subarray(from, to));
  return shorten({
    before: text(Math.max(start - reach, 0), start),
    marked: text(start, Math.min(end, start + reach)),
    after: text(end, end + reach),
  });
}

function placesOf(bytes: Uint8Array, offsets: number[]): Map<number, Place> {
  const places = new Map<number, Place>();
  let at = byteOrderMarkLength(bytes);
  let [line, column, position] = [1, 1, Math.sign(at)];
  for (const offset of offsets.sort((one, other) => one - other)) {
    for (const end = Math.min(offset, bytes.length); at < end; at++) {
      const byte = bytes[at]!;
      if (byte >> 6 === 2) continue;
      column++;
      position += byte >= 0xf0 ? 2 : 1;
      if (byte !== LINE_FEED) continue;
      if (bytes[at - 1] === 0x0d) position--;
      line++;
      column = 1;
    }
    places.set(offset, { line, column, position });
  }
  return places;
}
