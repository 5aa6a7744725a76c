import { userDefinedBytes } from '../capture/encoder';
import { exactText } from '../decode/values/base64';
import type { NameValue } from '../http/exchange';
import { headerValue, type PostData, type RecordedRequest } from './request';

export interface SentBody {
  /** Empty when there are `bytes`. */
  text: string;
  /** The exact bytes of a body that is not UTF-8, where they are known. */
  bytes?: Uint8Array<ArrayBuffer>;
  /** Empty when the request had no Content-Type. */
  type: string;
}

const FALLBACK_BOUNDARY = '----JsonLoupeFormBoundary7d1f0c';

export function isMultipart(type: string): boolean {
  return /^\s*multipart\/form-data/i.test(type);
}

export function isUrlEncoded(type: string): boolean {
  return /^\s*application\/x-www-form-urlencoded/i.test(type);
}

/** The body as it was sent. Where a HAR has only a form's fields, it is rebuilt from them. */
export function sentBodyOf({ postData, requestHeaders }: RecordedRequest): SentBody | undefined {
  if (!postData) return undefined;
  const type = headerValue(requestHeaders, 'content-type') ?? postData.mimeType;
  const bytes = postData.bytes ?? bytesBehind(postData.text ?? '', requestHeaders);
  if (bytes) return { text: '', bytes, type };
  if (postData.text) return { text: postData.text, type };
  if (!postData.params?.length) return undefined;
  if (isMultipart(type)) return multipartBody(postData.params);
  const fields = postData.params.map(({ name, value = '' }) => [name, value]);
  return {
    text: new URLSearchParams(fields).toString(),
    type: type || 'application/x-www-form-urlencoded',
  };
}

/** DevTools reports a body that is not UTF-8 as a character for each byte, which its length confirms. */
function bytesBehind(text: string, headers: NameValue[]): SentBody['bytes'] {
  if (Number(headerValue(headers, 'content-length')) !== text.length) return undefined;
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return undefined;
  const bytes = userDefinedBytes(text);
  return exactText(bytes) === undefined ? bytes : undefined;
}

export function multipartBody(params: NonNullable<PostData['params']>): SentBody {
  let boundary = FALLBACK_BOUNDARY;
  while (params.some(({ value }) => value?.includes(boundary))) boundary += 'x';
  const parts = params.map(({ name, value = '', fileName, contentType }) => {
    const file = fileName === undefined ? '' : `; filename=${quoted(fileName)}`;
    const type = contentType ? `\r\nContent-Type: ${contentType}` : '';
    const head = `Content-Disposition: form-data; name=${quoted(name)}${file}${type}`;
    return `--${boundary}\r\n${head}\r\n\r\n${value}\r\n`;
  });
  return {
    text: `${parts.join('')}--${boundary}--\r\n`,
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

export function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}
