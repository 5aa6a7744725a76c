const STANDARD = /^[A-Za-z0-9+/\r\n]+={0,2}\s*$/;
const URL_SAFE = /^[\w-]+={0,2}$/;
/** Shorter strings decode to something readable by chance. */
const SHORTEST = 16;
/** From this length on, base64's own characters are evidence enough. */
const SELF_EVIDENT = 128;
const SAMPLE = 512;
/** PNG, JPEG, GIF, PDF, ZIP, gzip, RIFF and WebAssembly, as base64 spells their first bytes. */
const FILE_SIGNATURE = /^(iVBORw0KGg|[/_]9j[/_]|R0lGOD|JVBERi0|UEsDB|H4sI|UklGR|AGFzbQ)/;
const CONTROL = /(?![\t\n\r])\p{Cc}/u;

/** Reads either alphabet of RFC 4648, padded or not. */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    return bytesOf(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}

/** The bytes of a string that holds one in each character. */
export function bytesOf(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The bytes as text, if they are UTF-8. A byte order mark is kept. */
export function exactText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The bytes as text, if they are UTF-8 without control characters. `cut` ones may end anywhere. */
export function readableText(bytes: Uint8Array | undefined, cut = false): string | undefined {
  try {
    const text = bytes && new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: cut });
    return text && !CONTROL.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The text that base64 stands for; of a `cut` string, its beginning. */
export function base64Text(text: string, cut: boolean): string | undefined {
  if (!cut) return readableText(decodeBase64(text));
  const sample = text.slice(0, SAMPLE).replace(/\s/g, '');
  return readableText(decodeBase64(sample.slice(0, sample.length & ~3)), true);
}

/** The alphabet alone proves nothing: words, hashes and identifiers are written in it too. */
export function looksLikeBase64(text: string, cut: boolean): boolean {
  if (text.length < SHORTEST || !(STANDARD.test(text) || URL_SAFE.test(text))) return false;
  if (!cut && !decodeBase64(text)) return false;
  if (FILE_SIGNATURE.test(text) || base64Text(text, cut)) return true;
  const signs = [/[a-z]/, /[A-Z]/, /\d/, /[+=]/];
  return text.length >= SELF_EVIDENT && signs.every((sign) => sign.test(text));
}
