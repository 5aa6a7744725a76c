import { mediaTypeOf } from '../decode/format';

/** What the header rule turns a JSON type into, so that Chrome streams the body as text. */
export const STREAMED_TYPE = 'text/x-json-loupe';

/**
 * What it turns a body that is not UTF-8 text into. Chrome's JSON page keeps NUL and CR, unlike its
 * text page, and this charset gives every byte a character of its own.
 */
export const BYTES_TYPE = 'application/x-json-loupe-bytes+json';
export const BYTES_CHARSET = 'x-user-defined';

/** The media types that the header rule takes over. `*` stands for any text. */
export const JSON_TYPES = [
  'application/json',
  'application/*+json',
  'text/json',
  'text/x-json',
  'application/x-json',
  'application/x-ndjson',
  'application/ndjson',
  'application/jsonl',
  'application/jsonlines',
  'application/x-jsonlines',
  'application/x-amz-json-1.0',
  'application/x-amz-json-1.1',
  'application/json5',
  'application/json-seq',
  'application/*+json-seq',
  'text/event-stream',
  'application/yaml',
  'application/*+yaml',
  'application/x-yaml',
  'text/yaml',
  'text/x-yaml',
];

export const BINARY_TYPES = [
  'application/cbor',
  'application/*+cbor',
  'application/cbor-seq',
  'application/*+cbor-seq',
  'application/msgpack',
  'application/x-msgpack',
  'application/vnd.msgpack',
];

export function isJsonType(contentType: string): boolean {
  return isAmong(JSON_TYPES, contentType);
}

export function isBinaryType(contentType: string): boolean {
  return isAmong(BINARY_TYPES, contentType);
}

/** For bytes that have since been turned into UTF-8, and must not be decoded a second time. */
export function withoutCharset(contentType: string): string {
  return contentType.replace(/;\s*charset=[^;]*/gi, '');
}

export function legacyCharsetOf(contentType: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(/;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1]);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function isAmong(patterns: string[], contentType: string): boolean {
  const type = mediaTypeOf({ contentType });
  return patterns.some((pattern) => {
    const [start = '', end] = pattern.split('*');
    return end === undefined ? type === start : type.startsWith(start) && type.endsWith(end);
  });
}
