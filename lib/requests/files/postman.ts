// Postman's collections, in versions 2.0 and 2.1, and its environments. Almost every field may be
// absent, null, or a string in place of an object, so nothing here takes a shape for granted.
import { jsonFaultIn } from '../../network/har-file';
import { parseValue } from '../../tools/value/parse';
import type { JsonObject, Value } from '../../tools/value/value';
import { writeValue } from '../../tools/value/write';
import { missingFilesOf } from '../curl/read';
import { editMessage, isConnectionHeader } from '../from-sent';
import { encodePairs, halvesOf, splitUrl, withQuery } from '../pairs';
import { RequestError, type Skipped } from '../problems';
import {
  entry,
  inUse,
  isNamed,
  newAuth,
  newBody,
  newRequest,
  type EditedRequest,
  type Entry,
  type FormPart,
  type RequestBody,
  type Variable,
} from '../request';
import { defaultName, type Imported } from './imported';

const RAW_TYPES = new Map([
  ['xml', 'application/xml'],
  ['html', 'text/html'],
  ['javascript', 'application/javascript'],
]);

/** A request or folder that has yet to be read, with what it inherits. */
interface Pending {
  item: JsonObject;
  folders: string[];
  auth: JsonObject;
}

export function readPostman(text: string, fileName: string): Imported {
  const file = parsed(text, fileName);
  // Postman's API wraps what its export does not.
  const root = objectOf(file.get('collection') ?? file.get('environment') ?? file);
  if (Array.isArray(root.get('item'))) return readCollection(root);
  if (!Array.isArray(root.get('values'))) throw new RequestError('notPostman', { name: fileName });
  const variables = variablesOf(root.get('values'));
  return {
    kind: 'environment',
    name: textOf(root.get('name')),
    variables,
    requests: [],
    skipped: [],
  };
}

/** The exact parser keeps the digits of a variable that is a number, but takes only valid JSON. */
function parsed(text: string, name: string): JsonObject {
  const fault = jsonFaultIn(text);
  if (fault) throw new RequestError('notJson', { name, ...fault });
  return objectOf(parseValue(text).value);
}

function readCollection(root: JsonObject): Imported {
  const name = textOf(objectOf(root.get('info')).get('name'));
  const imported: Imported = { kind: 'collection', name, variables: [], requests: [], skipped: [] };
  const pending: Pending[] = [{ item: root, folders: [], auth: new Map() }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item } = next;
    const path = item === root ? [] : [...next.folders, textOf(item.get('name'))];
    const source = item.get('request');
    const auth = ownAuth(source instanceof Map ? source : item) ?? next.auth;
    const skipped = scriptsOf(item);
    let where = path.filter(Boolean).join(' / ');
    imported.variables.push(...variablesOf(item.get('variable')));
    if (source) {
      const request = withAuth(requestOf(source, skipped), auth, skipped);
      const behaviour = objectOf(item.get('protocolProfileBehavior'));
      request.followsRedirects = behaviour.get('followRedirects') !== false;
      skipped.push(...missingFilesOf(request));
      where ||= defaultName(request);
      imported.requests.push({ name: where, request });
    }
    imported.skipped.push(...skipped.map((each) => ({ ...each, where: where || name })));
    for (const child of objectsOf(item.get('item')).reverse()) {
      pending.push({ item: child, folders: path, auth });
    }
  }
  return imported;
}

function scriptsOf(item: JsonObject): Skipped[] {
  return objectsOf(item.get('event')).flatMap((event): Skipped[] => {
    const script = event.get('script');
    const code = script instanceof Map ? (script.get('exec') ?? script.get('src')) : script;
    const isEmpty = [code].flat().every((line) => textOf(line).trim() === '');
    return isEmpty ? [] : [{ kind: 'script', what: textOf(event.get('listen')) }];
  });
}

function requestOf(source: Value, skipped: Skipped[]): EditedRequest {
  if (!(source instanceof Map)) return newRequest({ url: textOf(source) });
  const headers = headersOf(source.get('header')).filter((it) => !isConnectionHeader(it));
  return newRequest({
    method: textOf(source.get('method')).toUpperCase() || 'GET',
    url: urlOf(source.get('url'), skipped),
    body: bodyOf(objectOf(source.get('body')), headers, skipped),
    headers,
  });
}

function headersOf(value: Value | undefined): Entry[] {
  return (typeof value === 'string' ? value.split(/\r?\n/) : [value].flat()).flatMap((header) => {
    if (header instanceof Map) return [entryOf(header)];
    const [name, rest] = halvesOf(textOf(header), ':');
    if (rest === undefined) return [];
    return [entry(name.replace(/^\/\//, '').trim(), rest.trim(), !name.startsWith('//'))];
  });
}

function urlOf(value: Value | undefined, skipped: Skipped[]): string {
  if (!(value instanceof Map)) return textOf(value);
  const parameters = objectsOf(value.get('query')).map(entryOf);
  skipped.push(...tickedOff(parameters));
  const url = textOf(value.get('raw')) || assembledUrl(value, inUse(parameters));
  const segments = new Map(variablesOf(value.get('variable')).map((it) => [it.name, it.value]));
  // A segment such as `:id` with no value becomes a variable, which stops the send until it has one.
  return url.replace(/^[^?#]*/, (base) =>
    base.replace(/(?<=\/):([\w-]+)/g, (whole, name: string) =>
      segments.has(name) ? segments.get(name) || `{{${name}}}` : whole,
    ),
  );
}

function assembledUrl(url: JsonObject, parameters: Entry[]): string {
  const joined = (key: string, separator: string): string =>
    [url.get(key) ?? []].flat().map(textOf).join(separator);
  const [protocol, port] = [textOf(url.get('protocol')), textOf(url.get('port'))];
  const origin = (protocol && `${protocol}://`) + joined('host', '.') + (port && `:${port}`);
  const query = parameters.map(({ name, value }) => `${name}=${value}`).join('&');
  return withQuery(`${origin}/${joined('path', '/').replace(/^\//, '')}`, query);
}

/** Adds to `headers` the type that a raw body's language implies. */
function bodyOf(body: JsonObject, headers: Entry[], skipped: Skipped[]): RequestBody {
  const mode = body.get('disabled') === true ? '' : textOf(body.get('mode'));
  const content = body.get(mode);
  if (mode === 'urlencoded') {
    const fields = objectsOf(content).map(entryOf);
    skipped.push(...tickedOff(fields));
    const text = typeof content === 'string' ? content : encodePairs(inUse(fields));
    return text ? newBody({ kind: 'form', text }) : newBody();
  }
  if (mode === 'formdata') {
    const parts = objectsOf(content).flatMap(partsOf);
    return parts.length > 0 ? newBody({ kind: 'multipart', parts }) : newBody();
  }
  const field = (key: string): string => textOf(objectOf(content).get(key));
  if (mode === 'file') return newBody({ kind: 'file', fileName: baseName(field('src')) });
  if (mode === 'graphql') {
    const [query, variables] = [field('query'), field('variables')];
    return newBody({ kind: 'graphql', query, variables, operationName: field('operationName') });
  }
  const text = mode === 'raw' ? textOf(content) : '';
  if (text === '') return newBody();
  const language = textOf(objectOf(objectOf(body.get('options')).get('raw')).get('language'));
  const type = RAW_TYPES.get(language);
  if (type && !headers.some((it) => isNamed(it, 'content-type'))) {
    headers.push(entry('Content-Type', type));
  }
  if (language === 'json') return newBody({ kind: 'json', text });
  return editMessage({ method: '', url: '', headers: inUse(headers), body: text }).body;
}

function partsOf(field: JsonObject): FormPart[] {
  const part = { ...entryOf(field), type: textOf(field.get('contentType')) || undefined };
  if (field.get('type') !== 'file') return [part];
  const paths = [field.get('src') ?? []].flat().map(textOf);
  return (paths.length > 0 ? paths : ['']).map((path) => ({
    ...part,
    value: '',
    fileName: baseName(path),
  }));
}

function baseName(path: string): string {
  return path.split(/[/\\]/).at(-1) || 'file';
}

function ownAuth(owner: JsonObject): JsonObject | undefined {
  const auth = owner.get('auth');
  return auth instanceof Map && auth.has('type') && auth.get('type') !== 'inherit'
    ? auth
    : undefined;
}

function withAuth(request: EditedRequest, auth: JsonObject, skipped: Skipped[]): EditedRequest {
  const kind = textOf(auth.get('type'));
  // Version 2.0 has an object of settings, and version 2.1 a list of keys and values.
  const listed = auth.get(kind);
  const settings = Array.isArray(listed)
    ? new Map(objectsOf(listed).map((it) => [textOf(it.get('key')), it.get('value')]))
    : objectOf(listed);
  const setting = (key: string): string => textOf(settings.get(key));
  if (kind === 'bearer') return { ...request, auth: newAuth({ kind, token: setting('token') }) };
  if (kind === 'basic') {
    const [user, password] = [setting('username'), setting('password')];
    return { ...request, auth: newAuth({ kind, user, password }) };
  }
  if (kind === 'apikey') {
    const key = entry(setting('key'), setting('value'));
    if (setting('in') !== 'query') return { ...request, headers: [...request.headers, key] };
    const query = [splitUrl(request.url).query, encodePairs([key])].filter(Boolean).join('&');
    return { ...request, url: withQuery(request.url, query) };
  }
  if (kind !== '' && kind !== 'noauth') skipped.push({ kind: 'auth', what: kind });
  return request;
}

function tickedOff(parameters: Entry[]): Skipped[] {
  const off = parameters.filter(({ enabled }) => !enabled);
  return off.map(({ name }) => ({ kind: 'parameter', what: name }));
}

function variablesOf(list: Value | undefined): Variable[] {
  return objectsOf(list).map((variable) => ({
    ...entryOf(variable),
    ...(variable.get('type') === 'secret' && { secret: true }),
  }));
}

function entryOf(row: JsonObject): Entry {
  const enabled = row.get('disabled') !== true && row.get('enabled') !== false;
  return entry(textOf(row.get('key') ?? row.get('id')), textOf(row.get('value')), enabled);
}

function objectOf(value: Value | undefined): JsonObject {
  return value instanceof Map ? value : new Map();
}

function objectsOf(value: Value | undefined): JsonObject[] {
  return Array.isArray(value) ? value.filter((each) => each instanceof Map) : [];
}

function textOf(value: Value | undefined): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : writeValue(value);
}
