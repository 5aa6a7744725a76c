import type { NameValue } from '../http/exchange';

export const BODY_KINDS = ['none', 'json', 'text', 'form', 'multipart', 'graphql', 'file'] as const;
export const AUTH_KINDS = ['none', 'basic', 'bearer'] as const;
export const DEFAULT_TIMEOUT_SECONDS = 30;

export type BodyKind = (typeof BODY_KINDS)[number];

/** A header, a variable or a form's field, which can be ticked off without being deleted. */
export interface Entry extends NameValue {
  enabled: boolean;
}

export interface Variable extends Entry {
  /** It is a credential, whatever its name. */
  secret?: boolean;
}

export interface FormPart extends Entry {
  /** Present on a file. Its content is `file`, or else `value`. */
  fileName?: string;
  type?: string;
  file?: Blob;
}

export interface GraphQlFields {
  query: string;
  /** JSON as it was typed, or empty. */
  variables: string;
  operationName: string;
}

/** It has room for every kind, so that trying another kind in the editor loses nothing. */
export interface RequestBody extends GraphQlFields {
  kind: BodyKind;
  /** JSON, text or an encoded form. For GraphQL, the JSON that its fields were read from. */
  text: string;
  parts: FormPart[];
  fileName: string;
  file?: Blob;
}

export interface Auth {
  kind: (typeof AUTH_KINDS)[number];
  user: string;
  password: string;
  token: string;
}

/** A request as the editor holds it, with its `{{variables}}` not yet filled in. */
export interface EditedRequest {
  method: string;
  url: string;
  headers: Entry[];
  auth: Auth;
  body: RequestBody;
  sendsCookies: boolean;
  followsRedirects: boolean;
  fillsVariables: boolean;
  /** How long to wait for the response to begin; 0 is for ever. */
  timeoutSeconds: number;
}

const TYPES: Partial<Record<BodyKind, string>> = {
  json: 'application/json',
  graphql: 'application/json',
  text: 'text/plain; charset=utf-8',
  form: 'application/x-www-form-urlencoded',
  file: 'application/octet-stream',
};

const COMMON_TYPE = /^(application\/(json|x-www-form-urlencoded)|text\/plain)\s*(;|$)/i;

export function newRequest(fields: Partial<EditedRequest> = {}): EditedRequest {
  return {
    method: 'GET',
    url: '',
    headers: [],
    auth: newAuth(),
    body: newBody(),
    sendsCookies: false,
    followsRedirects: true,
    fillsVariables: true,
    timeoutSeconds: DEFAULT_TIMEOUT_SECONDS,
    ...fields,
  };
}

export function newAuth(fields: Partial<Auth> = {}): Auth {
  return { kind: 'none', user: '', password: '', token: '', ...fields };
}

export function newBody(fields: Partial<RequestBody> = {}): RequestBody {
  const graphQl = { query: '', variables: '', operationName: '' };
  return { kind: 'none', text: '', parts: [], fileName: '', ...graphQl, ...fields };
}

export function entry(name: string, value: string, enabled = true): Entry {
  return { name, value, enabled };
}

export function isNamed(header: NameValue, name: string): boolean {
  return header.name.trim().toLowerCase() === name;
}

/** The rows that count: ticked, and not left blank. */
export function inUse<Row extends Entry>(rows: Row[]): Row[] {
  return rows.filter(({ enabled, name, value }) => enabled && (name !== '' || value !== ''));
}

/** The Content-Type that a body implies. A row of that name, even one ticked off, overrules it. */
export function impliedType({ headers, body }: EditedRequest): string | undefined {
  if (headers.some((header) => isNamed(header, 'content-type'))) return undefined;
  return (body.kind === 'file' && body.file?.type) || TYPES[body.kind];
}

/** Changes the kind of body. A Content-Type that plainly belongs to another kind goes. */
export function withBodyKind(request: EditedRequest, kind: BodyKind): EditedRequest {
  const { body } = request;
  // Text and files may be of any type.
  const wanted = kind === 'text' || kind === 'file' || kind === 'none' ? '' : TYPES[kind];
  const isOutdated = ({ value }: Entry): boolean =>
    /^(multipart\/form-data|$)/i.test(value) ||
    (wanted !== '' && COMMON_TYPE.test(value) && !(wanted && value.startsWith(wanted)));
  const headers = request.headers.filter((it) => !isNamed(it, 'content-type') || !isOutdated(it));
  const method = kind !== 'none' && /^GET$/i.test(request.method) ? 'POST' : request.method;
  return { ...request, method, headers, body: { ...body, kind } };
}

/** A file that is known by its name alone. An empty name is a file input that was left empty. */
export function lacksFile({ fileName, file, value }: FormPart): boolean {
  return Boolean(fileName) && !file && value === '';
}

/** Drops the blank rows, and what the kinds of body and credentials that are not chosen hold. */
export function tidied(request: EditedRequest): EditedRequest {
  const { kind, user, password, token } = request.auth;
  const auth = { none: {}, basic: { user, password }, bearer: { token } }[kind];
  return {
    ...request,
    headers: request.headers.filter(({ name, value }) => name !== '' || value !== ''),
    auth: newAuth({ kind, ...auth }),
    body: tidiedBody(request.body),
  };
}

function tidiedBody(body: RequestBody): RequestBody {
  const { kind, text, parts, query, variables, operationName, fileName, file } = body;
  if (kind === 'none') return newBody();
  if (kind === 'multipart') return newBody({ kind, parts });
  if (kind === 'file') return newBody({ kind, fileName, file });
  if (kind === 'graphql') {
    const source = text.includes('"query"') ? text : '';
    return newBody({ kind, text: source, query, variables, operationName });
  }
  return newBody({ kind, text });
}

/** Changes the row at `index`, or adds one past the last. With no row, removes it. */
export function withRow<Row>(rows: Row[], index: number, row?: Row): Row[] {
  return rows.toSpliced(index, 1, ...(row ? [row] : []));
}
