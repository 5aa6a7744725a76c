import { bytesOf, decodeBase64 } from './base64';

const HEAD = /^data:([\w.+-]{1,60}\/[\w.+-]{1,100})?((?:;[^,;]{1,100}){0,8}),/i;

/** The media type that a data URL (RFC 2397) claims, if the text is one. */
export function dataUrlType(text: string): string | undefined {
  const head = HEAD.exec(text);
  return head ? (head[1]?.toLowerCase() ?? 'text/plain') : undefined;
}

export function dataUrlBytes(text: string): Uint8Array<ArrayBuffer> | undefined {
  const head = HEAD.exec(text);
  if (!head) return undefined;
  const binary = text
    .slice(head[0].length)
    .replace(/[\u0080-\uffff]+/g, (run) => encodeURIComponent(run.toWellFormed()))
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return /;\s*base64$/i.test(head[2] ?? '') ? decodeBase64(binary) : bytesOf(binary);
}
