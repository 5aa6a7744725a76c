import { userDefinedBytes } from '../capture/encoder';
import { UNDECODED, type Body } from './request';

/** What DevTools gives for a body: text that it has decoded, base64, or nothing. */
export interface Content {
  text: string | null | undefined;
  encoding?: string;
}

/** The character that windows-1252 gives to each byte. */
const LEGACY_CHARACTERS = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);

/** The response's bytes. `size` is how many Chrome counted as they arrived. */
export function bodyOf({ text, encoding }: Content, size: number): Body {
  if (!text) return size > 0 ? { missing: 'dropped-by-chrome' } : new Blob([]);
  if (encoding === 'base64') return new Blob([bytesOf(atob(text))], { type: UNDECODED });
  const body = new Blob([text]);
  // One character for each byte, though not all are ASCII: Chrome used a single-byte charset.
  const misread = text.length === size && body.size !== size;
  // A page that the header rule had Chrome read byte for byte.
  if (misread && !/[\u0080-\uf77f\uf800-\uffff]/.test(text)) {
    return new Blob([userDefinedBytes(text)], { type: UNDECODED });
  }
  return (misread && undoLegacyReading(text)) || body;
}

function undoLegacyReading(text: string): Blob | undefined {
  const bytes = bytesOf(text, (code) => LEGACY_CHARACTERS.indexOf(String.fromCharCode(code)));
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return new Blob([bytes]);
  } catch {
    // It really was in that charset.
    return undefined;
  }
}

function bytesOf(text: string, narrow = (code: number) => code): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[at] = code > 0xff ? narrow(code) : code;
  }
  return bytes;
}
