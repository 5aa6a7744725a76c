import { legacyCharsetOf } from '../capture/content-types';
import { userDefinedBytes } from '../capture/encoder';
import { exactText } from '../decode/values/base64';
import { evidentAbsence, uncounted, type KnownBody } from './absent-body';
import { headerValue, UNDECODED, type Doubt, type RecordedRequest } from './request';

/** What DevTools gives for a body: text that it has decoded, base64, or nothing. */
export interface Content {
  text: string | null | undefined;
  encoding?: string;
}

/** The character that windows-1252 gives to each byte. */
const LEGACY_CHARACTERS = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);

/** The length of UTF-8's byte order mark. */
export const MARK_BYTES = 3;

/**
 * The body of a finished request. Its `size` is how many bytes Chrome counted as they arrived, and
 * `hadBytes` is whether anything else shows that there were some.
 */
export function bodyOf(content: Content, request: RecordedRequest, hadBytes?: boolean): KnownBody {
  const { text, encoding } = content;
  if (!text) return evidentAbsence(request) ?? withoutText(request, hadBytes);
  const size = request.size ?? 0;
  const exact = encoding === 'base64' ? undecoded(bytesOf(atob(text))) : undoMisreading(text, size);
  const body = exact ?? new Blob([text]);
  const doubt = exact ? shortfall(body, size) : doubtAbout(text, body, request);
  return { body, doubt, size: doubt && size > 0 ? size : body.size };
}

function withoutText(request: RecordedRequest, hadBytes?: boolean): KnownBody {
  if (request.size) return uncounted(request, 'dropped-by-chrome');
  if (hadBytes === false) return { body: new Blob(), size: 0 };
  if (request.kind === 'preflight') return uncounted(request, 'preflight');
  return uncounted(request, hadBytes ? 'withheld' : 'empty-or-withheld');
}

/** Chrome hands over decoded text, so only its length can show that the bytes were different. */
function doubtAbout(text: string, body: Blob, request: RecordedRequest): Doubt | undefined {
  const { size, responseHeaders, error } = request;
  if (text.includes('\ufffd')) return size === body.size ? 'replaced-or-sent' : 'replaced';
  if (!size || size === body.size) return undefined;
  if (legacyCharsetOf(headerValue(responseHeaders, 'content-type') ?? '')) return 'recoded';
  if (size === body.size + MARK_BYTES) return 'byte-order-mark';
  return error !== undefined && size > body.size ? 'short' : 'recoded';
}

function shortfall(body: Blob, size: number): Doubt | undefined {
  return body.size < size ? 'short' : undefined;
}

function undecoded(bytes: Uint8Array<ArrayBuffer>): Blob {
  return new Blob([bytes], { type: UNDECODED });
}

/** One character for each byte, though not all are ASCII, means a single-byte charset. */
function undoMisreading(text: string, size: number): Blob | undefined {
  if (text.length !== size || !/[^\0-\x7f]/.test(text) || text.includes('\ufffd')) return undefined;
  // A page that the header rule had Chrome read byte for byte.
  if (!/[\u0080-\uf77f\uf800-\uffff]/.test(text)) return undecoded(userDefinedBytes(text));
  return undoLegacyReading(text);
}

function undoLegacyReading(text: string): Blob | undefined {
  const bytes = bytesOf(text, (code) => LEGACY_CHARACTERS.indexOf(String.fromCharCode(code)));
  // If the bytes are not UTF-8, the body really was in that charset.
  return exactText(bytes) === undefined ? undefined : new Blob([bytes]);
}

function bytesOf(text: string, narrow = (code: number) => code): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[at] = code > 0xff ? narrow(code) : code;
  }
  return bytes;
}
