import { MAX_HAR_BYTES, type HarProblem } from './har-format';

type Outcome<Value> = { value: Value } | { problem: HarProblem };

/** A file's JSON. Bodies are strings in it, so parsing leaves their digits and key order alone. */
export async function parseHarFile(file: Blob): Promise<Outcome<unknown>> {
  if (file.size > MAX_HAR_BYTES) {
    return { problem: { code: 'too-large', size: file.size, limit: MAX_HAR_BYTES } };
  }
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    return { problem: { code: 'unreadable', cause: (error as Error).message } };
  }
  if (isCompressed(bytes)) return { problem: { code: 'compressed' } };
  const decoded = decode(bytes);
  return 'problem' in decoded ? decoded : parse(decoded.value);
}

/** By the signatures of gzip and zip. */
function isCompressed([first, second, third]: Uint8Array): boolean {
  return (first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b && third === 3);
}

/** JSON begins in ASCII, so UTF-16 shows itself by a zero byte even without a byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array): Outcome<string> {
  const encoding = encodingOf(bytes);
  try {
    // As a stream, so that a file cut inside a character is reported as truncated.
    return { value: new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true }) };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    return { problem: { code: 'bad-encoding', ...placeOf(text, text.indexOf('\ufffd')) } };
  }
}

function parse(text: string): Outcome<unknown> {
  if (text.trim() === '') return { problem: { code: 'empty' } };
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    const index = faultIndex(text, (error as Error).message);
    const code = index >= text.trimEnd().length ? 'truncated' : 'not-json';
    return { problem: { code, ...placeOf(text, index) } };
  }
}

/** Where a text stops being JSON, if it does. */
export function jsonFaultIn(text: string): { line: number; column: number } | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return placeOf(text, faultIndex(text, (error as Error).message));
  }
}

/** V8 gives a position, or else quotes the token with up to ten characters on each side. */
function faultIndex(text: string, message: string): number {
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(message);
  if (quoted) {
    const [, token = '', cutBefore, context = ''] = quoted;
    return text.indexOf(context) + (cutBefore ? 10 : context.indexOf(token));
  }
  if (message.includes('end of JSON')) return text.length;
  return Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
}

export function placeOf(text: string, index: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < index; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: index - lineStart + 1 };
}
