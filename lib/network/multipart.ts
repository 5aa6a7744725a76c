/** A file's content is left out, as Chrome does not always report it. */
export type FormValue = string | { fileName: string; type: string };
export type Field = [name: string, value: FormValue];

/** The fields of a multipart/form-data body (RFC 7578), or none when it has no boundary. */
export function multipartFields(body: string, contentType: string): Field[] {
  const boundary = parameterOf(contentType, 'boundary') ?? /^--(.+)/.exec(body)?.[1];
  if (!boundary) return [];
  const lineEnd = body.includes(`--${boundary}\r\n`) ? '\r\n' : '\n';
  const parts = (lineEnd + body).split(`${lineEnd}--${boundary}`).slice(1);
  return parts.flatMap((part) => fieldOf(part, lineEnd + lineEnd));
}

function fieldOf(part: string, blankLine: string): Field[] {
  const headEnd = part.indexOf(blankLine);
  const head = headEnd < 0 ? part : part.slice(0, headEnd);
  const disposition = /^content-disposition:(.*)/im.exec(head)?.[1] ?? '';
  const name = parameterOf(disposition, 'name');
  if (name === undefined) return [];
  const fileName = parameterOf(disposition, 'filename');
  if (fileName === undefined) return [[name, part.slice(head.length + blankLine.length)]];
  const type = /^content-type:(.*)/im.exec(head)?.[1]?.trim() ?? '';
  return [[name, { fileName, type }]];
}

/** Browsers percent-encode exactly these three characters in names. */
function parameterOf(header: string, name: string): string | undefined {
  const parameters = [...header.matchAll(/;\s*([\w*-]+)=(?:"([^"]*)"|([^;\s]*))/g)];
  const found = parameters.find((parameter) => parameter[1]?.toLowerCase() === name);
  return (found?.[2] ?? found?.[3])?.replace(/%(22|0A|0D)/g, decodeURIComponent);
}
