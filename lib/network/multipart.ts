import { headerOf, parameterOf, partsOf, type Part } from '../decode/dialects/multipart-parts';
import { decodeUtf8 } from '../document/bytes';

/** A file's content is left out, as Chrome does not always report it. */
export type FormValue = string | { fileName: string; type: string };
export type Field = [name: string, value: FormValue];

/** The fields of a multipart/form-data body (RFC 7578), or none when it has no boundary. */
export function multipartFields(body: string | Uint8Array, contentType: string): Field[] {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  return [...partsOf(bytes, contentType)].flatMap((part) => fieldOf(part, bytes));
}

function fieldOf(part: Part, bytes: Uint8Array): Field[] {
  const name = nameOf(part, 'name');
  if (name === undefined) return [];
  const fileName = nameOf(part, 'filename');
  if (fileName === undefined) return [[name, decodeUtf8(bytes, part.body.start, part.body.end)]];
  return [[name, { fileName, type: headerOf(part, 'content-type') }]];
}

/** Browsers percent-encode exactly these three characters in names. */
export function nameOf(part: Part, parameter: string): string | undefined {
  const name = parameterOf(headerOf(part, 'content-disposition'), parameter);
  return name?.replace(/%(22|0A|0D)/g, decodeURIComponent);
}
