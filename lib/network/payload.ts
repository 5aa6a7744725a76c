import { isBinaryType, withoutCharset } from '../capture/content-types';
import { startsLikeJson } from '../capture/sniff';
import { multipartFields, type Field } from './multipart';
import { headerValue, type RecordedRequest } from './request';
import { isMultipart, isUrlEncoded, sentBodyOf, type SentBody } from './request-body';

export interface Payload {
  /** A `body` is the bytes that were sent, JSON or not. The others are JSON objects made of fields. */
  kind: 'body' | 'form' | 'query';
  body: Blob;
  contentType?: string;
  /** It is binary, and the text that was kept of it does not give its bytes for certain. */
  garbled?: boolean;
}

/** What a request carried: its body or form first, then its query. */
export function payloadsOf(request: RecordedRequest): Payload[] {
  const payloads: Payload[] = [];
  const form = formFieldsOf(request);
  const sent = sentBodyOf(request);
  const query = queryFieldsOf(request.url);
  if (form.length > 0) payloads.push({ kind: 'form', body: objectOf(form) });
  else if (sent) payloads.push(bodyPayload(sent, request));
  if (query.length > 0) payloads.push({ kind: 'query', body: objectOf(query) });
  return payloads;
}

function bodyPayload({ text, bytes, type }: SentBody, request: RecordedRequest): Payload {
  if (bytes) return { kind: 'body', body: new Blob([bytes]), contentType: type };
  const payload: Payload = {
    kind: 'body',
    body: new Blob([text]),
    contentType: withoutCharset(type),
  };
  if (!isBinaryType(type) || payload.body.size === text.length) return payload;
  const length = Number(headerValue(request.requestHeaders, 'content-length'));
  return { ...payload, garbled: length !== payload.body.size || text.includes('\ufffd') };
}

export function queryFieldsOf(url: string): [string, string][] {
  return [...new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(url)?.[1])];
}

export function formFieldsOf(request: RecordedRequest): Field[] {
  const sent = sentBodyOf(request);
  if (!sent) return [];
  if (isMultipart(sent.type)) return multipartFields(sent.bytes ?? sent.text, sent.type);
  // jQuery and curl label any body as a form unless told otherwise.
  if (!isUrlEncoded(sent.type) || startsLikeJson(sent.text)) return [];
  return [...new URLSearchParams(`?${sent.text}`)];
}

/** Written member by member: an object would reorder numeric names and merge repeated ones. */
function objectOf(fields: Field[]): Blob {
  const members = fields.map(([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`);
  return new Blob([`{${members.join(',')}}`], { type: 'application/json' });
}
