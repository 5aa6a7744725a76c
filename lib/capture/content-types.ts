/** What the header rule turns a JSON type into, so that Chrome streams the body as text. */
export const STREAMED_TYPE = 'text/x-json-loupe';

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
];

export function isJsonType(contentType: string): boolean {
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  return JSON_TYPES.includes(type) || /^application\/.+\+json$/.test(type);
}
