import { decodeUtf8, LINE_FEED, MINUS, RETURN } from '../../document/bytes';
import { peekText, trimmed, type Range } from './ascii';

export interface Part {
  /** As spelled and in order, with folded lines joined. */
  headers: [name: string, value: string][];
  body: Range;
  /** The input ended before the next boundary. */
  isCut: boolean;
}

/** The parts of a multipart body (RFC 2046). With no boundary given, the first line has it. */
export function* partsOf(bytes: Uint8Array, contentType: string): Generator<Part> {
  const boundary =
    parameterOf(contentType, 'boundary') ?? /^\s*--(.*\S)/.exec(peekText(bytes, 0, 256))?.[1];
  if (!boundary) return;
  const delimiter = new TextEncoder().encode(`--${boundary}`);
  let start: number | undefined;
  let lineEnd = 1;
  for (const line of linesOf(bytes)) {
    const kind = delimiterKindOf(bytes, line, delimiter);
    if (!kind) continue;
    if (start !== undefined) {
      const before = lineEnd === 2 && bytes[line.start - 2] === RETURN ? 2 : 1;
      yield partAt(bytes, start, Math.max(start, line.start - before), false);
    }
    if (kind === 'last') return;
    lineEnd = bytes[line.end - 1] === RETURN ? 2 : 1;
    start = line.end + 1;
  }
  if (start !== undefined && trimmed(bytes, start).start < bytes.length) {
    yield partAt(bytes, start, bytes.length, true);
  }
}

export function headerOf({ headers }: Part, name: string): string {
  return headers.find(([each]) => each.toLowerCase() === name)?.[1] ?? '';
}

export function parameterOf(header: string, name: string): string | undefined {
  const parameters = [...header.matchAll(/;\s*([\w*-]+)=(?:"([^"]*)"|([^;\s]*))/g)];
  const found = parameters.find((parameter) => parameter[1]?.toLowerCase() === name);
  return found?.[2] ?? found?.[3];
}

function delimiterKindOf(
  bytes: Uint8Array,
  line: Range,
  delimiter: Uint8Array,
): 'next' | 'last' | undefined {
  if (line.end - line.start < delimiter.length) return undefined;
  if (!delimiter.every((byte, at) => bytes[line.start + at] === byte)) return undefined;
  const rest = trimmed(bytes, line.start + delimiter.length, line.end);
  if (rest.start === rest.end) return 'next';
  const isLast = rest.end - rest.start === 2 && bytes[rest.start] === MINUS;
  return isLast && bytes[rest.start + 1] === MINUS ? 'last' : undefined;
}

/** The body starts after a blank line, or at the first line that is no header. */
function partAt(bytes: Uint8Array, start: number, end: number, isCut: boolean): Part {
  const part = bytes.subarray(start, end);
  const headers: Part['headers'] = [];
  for (const line of linesOf(part)) {
    const text = decodeUtf8(part, line.start, line.end).trimEnd();
    const name = /^[\w!#$%&'*+.^`|~-]+(?=:)/.exec(text)?.[0];
    const previous = headers.at(-1);
    if (name) headers.push([name, text.slice(name.length + 1).trim()]);
    else if (previous && /^[ \t]/.test(text)) previous[1] += ` ${text.trim()}`;
    else {
      const bodyStart = Math.min(start + (text ? line.start : line.end + 1), end);
      return { headers, body: { start: bodyStart, end }, isCut };
    }
  }
  return { headers, body: { start: end, end }, isCut };
}

/** Without their line feeds. The last one is empty when the bytes end with a line feed. */
function* linesOf(bytes: Uint8Array): Generator<Range> {
  for (let start = 0; start <= bytes.length;) {
    const found = bytes.indexOf(LINE_FEED, start);
    const end = found < 0 ? bytes.length : found;
    yield { start, end };
    start = end + 1;
  }
}
