import { headerOf, partsOf } from '../decode/dialects/multipart-parts';
import { decodeUtf8 } from '../document/bytes';
import { nameOf } from '../network/multipart';
import { quoted } from '../network/request-body';
import type { FormPart } from './request';

export function readParts(text: string, contentType: string): FormPart[] {
  const bytes = new TextEncoder().encode(text);
  return [...partsOf(bytes, contentType)].map((part) => ({
    name: nameOf(part, 'name') ?? '',
    value: decodeUtf8(bytes, part.body.start, part.body.end),
    enabled: true,
    fileName: nameOf(part, 'filename'),
    type: headerOf(part, 'content-type') || undefined,
  }));
}

export function newBoundary(): string {
  return `----JsonLoupe${crypto.randomUUID().replaceAll('-', '')}`;
}

/** The lines above a part's content. */
export function headLinesOf({ name, fileName, type, file }: FormPart): string[] {
  const isFile = fileName !== undefined;
  const fileParameter = isFile ? `; filename=${quoted(fileName)}` : '';
  const shownType = type || (isFile && (file?.type || 'application/octet-stream'));
  return [
    `Content-Disposition: form-data; name=${quoted(name)}${fileParameter}`,
    ...(shownType ? [`Content-Type: ${shownType.replace(/[\r\n]/g, ' ')}`] : []),
  ];
}

/** Not by way of FormData, which would change the line breaks in a value. */
export function writeParts(parts: FormPart[], boundary: string): Blob {
  const pieces = parts.flatMap((part) => [
    [`--${boundary}`, ...headLinesOf(part), '', ''].join('\r\n'),
    part.file ?? part.value,
    '\r\n',
  ]);
  return new Blob([...pieces, `--${boundary}--\r\n`]);
}
