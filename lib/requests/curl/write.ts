import { HEADER_NAME } from '../../network/replay';
import { curlCommand, shellWord } from '../../network/snippets';
import { writeGraphQl } from '../graphql-body';
import { filledIn, headersOf, withScheme } from '../prepare';
import { RequestError } from '../problems';
import { lacksFile, tidied, type EditedRequest, type Entry, type FormPart } from '../request';
import { hasVariables } from '../variables';

/** A command for a POSIX shell. A variable that has no value stays as it is written. */
export function writeCurl(edited: EditedRequest, variables: Entry[]): string {
  const { request } = filledIn(tidied(edited), variables);
  const { auth, body } = request;
  const options: string[] = [];
  if (auth.kind === 'basic') options.push(`--user ${shellWord(`${auth.user}:${auth.password}`)}`);
  if (body.kind === 'file') options.push(`--data-binary ${shellWord(`@${pathOf(body.fileName)}`)}`);
  options.push(...body.parts.filter(({ enabled }) => enabled).map(formOption));

  const headers = headersOf(request, auth.kind === 'basic' ? { ...auth, kind: 'none' } : auth)
    .map(({ name, value }) => ({ name: name.trim(), value: value.replace(/[\r\n\0]+/g, ' ') }))
    .filter(({ name }) => HEADER_NAME.test(name))
    .filter(({ name }) => auth.kind !== 'basic' || name.toLowerCase() !== 'authorization');
  const address = request.url.trim().replace(/[\p{Cc} ]/gu, encodeURIComponent);
  const url = hasVariables(address) ? address : withScheme(address);
  // With another scheme, curl could read or write a local file.
  if (!/^(https?:|\{\{)/i.test(url)) throw new RequestError('badUrl', { url });
  const method = request.method.trim().toUpperCase();
  return curlCommand(method, { url, headers, body: textOf(request) }, options);
}

function textOf({ body }: EditedRequest): string | undefined {
  if (body.kind === 'graphql') return writeGraphQl(body);
  return ['json', 'text', 'form'].includes(body.kind) ? body.text : undefined;
}

/** Only `--form-string` and quotes keep curl from reading a file for a value that starts with `@`. */
function formOption(part: FormPart): string {
  const { value, fileName, file } = part;
  const name = part.name.replaceAll('=', '%3D');
  const type = (part.type ?? file?.type)?.replace(/[^\w/+.-].*/s, '');
  if (fileName === undefined && !type) return `--form-string ${shellWord(`${name}=${value}`)}`;
  const fromDisk = file !== undefined || lacksFile(part);
  const pieces = [fromDisk ? `@${quoted(pathOf(fileName!))}` : quoted(value)];
  if (!fromDisk && fileName !== undefined) pieces.push(`filename=${quoted(fileName)}`);
  if (type) pieces.push(`type=${type}`);
  return `--form ${shellWord(`${name}=${pieces.join(';')}`)}`;
}

/** A name that came from a page must not lead curl to a file outside the current folder. */
function pathOf(fileName: string): string {
  return `./${fileName.split(/[/\\]/).at(-1)}`;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
