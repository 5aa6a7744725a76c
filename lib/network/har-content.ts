import { isJsonType } from '../capture/content-types';
import { decodeBase64, readableText } from '../decode/values/base64';
import { evidentAbsence, hadBytes, uncounted, type KnownBody } from './absent-body';
import { MARK_BYTES } from './content';
import type { HarEntry } from './har-format';
import { DOUBTS, UNDECODED, type RecordedRequest } from './request';

/** Plain text that happens to be written in base64's alphabet. */
const PLAIN_TEXT = /^(true|false|null|-?\d+)\s*$|\S \S/;
/** From this length on, text in nothing but base64's alphabet is base64, even if it is cut off. */
const CUT_BASE64 = /^[A-Za-z0-9+/]{128}/;

/** The body that an entry of a HAR file holds. */
export function bodyInFile(request: RecordedRequest, entry: HarEntry): KnownBody {
  const { text, encoding, _doubt } = entry.response?.content ?? {};
  const { size = 0, mimeType } = request;
  if (!text) {
    // Firefox writes an empty `text` beside the true size when it has not kept a body.
    const isEmpty = text === '' && size === 0 && !hadBytes(request, entry);
    const absent = isEmpty ? { body: new Blob(), size } : uncounted(request, 'not-in-file');
    return evidentAbsence(request) ?? absent;
  }
  const bytes = isBase64(encoding) ? decodeLabelled(text, mimeType, size) : undefined;
  const body = bytes ? new Blob([bytes], { type: UNDECODED }) : new Blob([text]);
  const exported = DOUBTS.find((doubt) => doubt === _doubt);
  if (exported) return { body, size, doubt: exported };
  // Some programs give the size of the base64, or of the compressed body.
  const isShort = body.size < size && !(bytes && size === text.length);
  if (isShort)
    return {
      body,
      size,
      doubt: !bytes && size === body.size + MARK_BYTES ? 'byte-order-mark' : 'short',
    };
  if (bytes) return { body, size: body.size };
  if (isBase64(encoding)) return { body, size: body.size, doubt: 'not-base64' };
  const wasReplaced = size > 0 && size < body.size && text.includes('\ufffd');
  return wasReplaced ? { body, size, doubt: 'replaced' } : { body, size: body.size };
}

export function isBase64(encoding: string | null | undefined): boolean {
  return encoding?.toLowerCase() === 'base64';
}

/** The bytes of a text that is labelled as base64, unless the label is wrong. */
export function decodeLabelled(
  text: string,
  mimeType: string,
  size = 0,
): Uint8Array<ArrayBuffer> | undefined {
  const bytes = decodeBase64(text) ?? decodeCutOff(text);
  if (!bytes || bytes.length === size || readableText(bytes, true)) return bytes;
  const isText = mimeType === '' || mimeType.startsWith('text/') || isJsonType(mimeType);
  const isPlain = PLAIN_TEXT.test(text) || (size === text.length && !CUT_BASE64.test(text));
  return isText && isPlain ? undefined : bytes;
}

/** Base64 that ends one character into a group cannot be read until that character is left out. */
function decodeCutOff(text: string): Uint8Array<ArrayBuffer> | undefined {
  return CUT_BASE64.test(text) ? decodeBase64(text.slice(0, -1)) : undefined;
}
