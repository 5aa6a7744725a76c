import type { NameValue } from '../http/exchange';
import { mayBeSecretHeader } from '../http/secrets';
import { jsonFaultIn } from '../network/har-file';
import { HEADER_NAME } from '../network/replay';
import { holdsCredentials, usesSecretVariable } from './credentials';
import { isConnectionHeader } from './from-sent';
import { writeGraphQl } from './graphql-body';
import { newBoundary, writeParts } from './multipart-body';
import { decodePercents, fillPairs, splitUrl } from './pairs';
import { RequestError } from './problems';
import {
  entry,
  impliedType,
  inUse,
  isNamed,
  lacksFile,
  tidied,
  type Auth,
  type EditedRequest,
  type Entry,
  type RequestBody,
  type Variable,
} from './request';
import { Variables } from './variables';

export interface OutgoingHeader extends NameValue {
  isCredential: boolean;
}

/** What goes to one address. Each redirect leads to another. */
export interface Outgoing {
  method: string;
  url: URL;
  headers: OutgoingHeader[];
  /** Headers that are ticked off, in lower case. Chrome must not put its own in their place. */
  withheld: string[];
  body?: Blob;
  bodyHasCredentials: boolean;
  sendsCookies: boolean;
}

/** fetch refuses these. */
const BARRED_METHOD = /^(CONNECT|TRACE|TRACK)$/;
const LOCAL_HOST = /^([^.]*|[\d.]+|.*\.(localhost|local|test))$/;

/** Fills in the variables and checks the result. Throws a `RequestError`. */
export function prepare(edited: EditedRequest, variables: Variable[]): Outgoing {
  const written = tidied(edited);
  const { request, missing } = filledIn(written, variables);
  if (missing.length > 0) {
    const names = missing.map((name) => `{{${name}}}`).join(', ');
    throw new RequestError('undefinedVariables', { names, count: missing.length });
  }
  const method = checkedMethod(request.method);
  const url = checkedUrl(request.url);
  const boundary = newBoundary();
  const body = bodyOf(request.body, boundary);
  const takesBody = method !== 'GET' && method !== 'HEAD';
  if (body?.size && !takesBody) throw new RequestError('bodyNotAllowed', { method });

  const holdsSecret = (text: string): boolean => usesSecretVariable(text, variables);
  const secretNames = request.headers
    .filter((_, index) => holdsSecret(written.headers[index]!.value))
    .map(({ name }) => name.trim());
  const headers = headersOf(request, authOf(request.auth, url), boundary).map((header) => ({
    ...checkedHeader(header),
    isCredential: mayBeSecretHeader(header.name) || secretNames.includes(header.name.trim()),
  }));
  url.username = url.password = url.hash = '';
  return {
    method,
    url,
    headers,
    withheld: request.headers.filter((it) => !it.enabled).map((it) => it.name.trim().toLowerCase()),
    body: takesBody ? body : undefined,
    bodyHasCredentials: holdsCredentials(request.body) || textsOf(written.body).some(holdsSecret),
    sendsCookies: request.sendsCookies,
  };
}

/** A variable with no value stays as it is written, and is listed. */
export function filledIn(
  request: EditedRequest,
  defined: Entry[],
): { request: EditedRequest; missing: string[] } {
  if (!request.fillsVariables) return { request, missing: [] };
  const variables = new Variables(defined);
  const fill = (text: string): string => variables.fill(text);
  const fillRow = <Row extends Entry>(row: Row): Row =>
    row.enabled ? { ...row, name: fill(row.name), value: fill(row.value) } : row;
  const { auth, body } = request;
  const { base, query } = splitUrl(request.url.trim());
  const filled: EditedRequest = {
    ...request,
    method: fill(request.method),
    url: fill(base) + (query === undefined ? '' : `?${fillPairs(query, variables)}`),
    headers: request.headers.map(fillRow),
    auth: {
      ...auth,
      user: fill(auth.user),
      password: fill(auth.password),
      token: fill(auth.token),
    },
    body: {
      ...body,
      text: filledText(body, variables),
      parts: body.parts.map(fillRow),
      query: fill(body.query),
      variables: fill(body.variables),
      operationName: fill(body.operationName),
    },
  };
  return { request: filled, missing: [...variables.missing] };
}

function filledText({ kind, text }: RequestBody, variables: Variables): string {
  if (kind === 'graphql') return text;
  return kind === 'form' ? fillPairs(text, variables) : variables.fill(text);
}

/** The typed headers, with those that the credentials and the body imply. */
export function headersOf(request: EditedRequest, auth: Auth, boundary?: string): NameValue[] {
  let headers = inUse(request.headers).filter((header) => !isConnectionHeader(header));
  function replace(name: string, value: string | undefined): void {
    headers = headers.filter((header) => !isNamed(header, name.toLowerCase()));
    if (value !== undefined) headers.push(entry(name, value));
  }
  const type = impliedType(request);
  if (type) replace('Content-Type', type);
  if (request.body.kind === 'multipart') {
    replace('Content-Type', boundary && `multipart/form-data; boundary=${boundary}`);
  }
  if (auth.kind === 'bearer') replace('Authorization', `Bearer ${auth.token.trim()}`);
  if (auth.kind === 'basic') replace('Authorization', `Basic ${basicToken(auth)}`);
  return headers.map(({ name, value }) => ({ name, value }));
}

function basicToken({ user, password }: Auth): string {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** fetch refuses `user:password@`, so it becomes the Basic credentials that it stands for. */
function authOf(auth: Auth, { username, password }: URL): Auth {
  if (auth.kind !== 'none' || (!username && !password)) return auth;
  const [user, secret] = [decodePercents(username), decodePercents(password)];
  return { ...auth, kind: 'basic', user, password: secret };
}

function checkedMethod(typed: string): string {
  const method = typed.trim().toUpperCase();
  if (HEADER_NAME.test(method) && !BARRED_METHOD.test(method)) return method;
  throw new RequestError('badMethod', { method: typed });
}

/** With no scheme, a local host or an IP address gets http and any other https. */
export function withScheme(text: string): string {
  if (/^[a-z][\w+.-]*:(?!\d+([/?#]|$))/i.test(text) || !URL.canParse(`http://${text}`)) return text;
  const isLocal = LOCAL_HOST.test(new URL(`http://${text}`).hostname);
  return `${isLocal ? 'http' : 'https'}://${text}`;
}

function checkedUrl(typed: string): URL {
  const text = typed.trim();
  if (text === '') throw new RequestError('noUrl');
  // A path alone would otherwise be read as the name of a host.
  const address = /^[/\\]/.test(text) ? text : withScheme(text);
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return new URL(address);
  throw new RequestError('badUrl', { url: text });
}

function checkedHeader(header: NameValue): NameValue {
  const name = header.name.trim();
  const value = header.value.trim();
  if (!HEADER_NAME.test(name)) throw new RequestError('badHeaderName', { name });
  if (/[\r\n\0]/.test(value)) throw new RequestError('badHeaderValue', { name });
  return { name, value };
}

/** With no type of its own, so that only the headers say what it is. */
function bodyOf(body: RequestBody, boundary: string): Blob | undefined {
  switch (body.kind) {
    case 'none':
      return undefined;
    case 'file':
      if (!body.file) throw new RequestError('missingFile', { name: body.fileName || '…' });
      return new Blob([body.file]);
    case 'multipart': {
      const parts = body.parts.filter((part) => part.enabled);
      const lacking = parts.find(lacksFile);
      if (lacking) throw new RequestError('missingFile', { name: lacking.fileName! });
      return writeParts(parts, boundary);
    }
    case 'graphql': {
      const fault = body.variables.trim() && jsonFaultIn(body.variables);
      if (fault) throw new RequestError('badGraphQlVariables', fault);
      return new Blob([writeGraphQl(body)]);
    }
    default:
      return new Blob([body.text]);
  }
}

function textsOf({ text, query, variables, parts }: RequestBody): string[] {
  return [text, query, variables, ...parts.map(({ value }) => value)];
}
