// The format of VS Code's REST Client and of the HTTP Client in JetBrains' editors.
import type { NameValue } from '../../http/exchange';
import { headerValue } from '../../network/request';
import { isUrlEncoded } from '../../network/request-body';
import { missingFilesOf, readCurl } from '../curl/read';
import { editMessage } from '../from-sent';
import { RequestError, type Skipped } from '../problems';
import { isCurlCommand } from '../recognize';
import {
  entry,
  isNamed,
  newAuth,
  newBody,
  type EditedRequest,
  type RequestBody,
  type Variable,
} from '../request';
import { defaultName, type Imported } from './imported';

const COMMENT = /^\s*(#|\/\/)/;
const DIRECTIVE = /^\s*(?:#+|\/\/)\s*@([\w-]+)(?:\s*=\s*|\s*)(.*)/;
const DEFINITION = /^\s*@([^\s=]+)\s*=(.*)/s;
const REQUEST_LINE = /^(?:([A-Z-]+|get|post|put|patch|delete|head|options)\s+)?(\S.*)$/;
const ADDRESS = /^([a-z][\w+.-]*:\/\/|\{\{|\/|localhost\b|[\w-]+(\.[\w-]+)+(:\d+)?([/?]|$))/i;
const HEADER = /^\s*([^\s:]+)\s*:(.*)$/s;
const FILE_REFERENCE = /^<@?\w*[ \t]+(\S.*)$/;
/** A response handler, a place to save the response, or a link to an earlier response. */
const AFTER_BODY = /^(>\s+(\{%|\S+\.js\s*$)|>>!?\s+\S|<>\s+\S)/;
const OTHER_AUTH = /^(Digest\s+[^\s=]+\s+[^\s=]+$|AWS\s+\S+\s+\S+|COGNITO\s|NTLM$|Negotiate$)/i;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '\\': '\\' };

export function readHttpFile(text: string): Imported {
  const imported: Imported = {
    kind: 'collection',
    name: '',
    variables: [],
    requests: [],
    skipped: [],
  };
  const lines = text.split(/\r\n|\r|\n/);
  const starts = lines.flatMap((line, index) => (index === 0 || /^###/.test(line) ? [index] : []));
  for (const [index, start] of starts.entries()) {
    const block = new Block(lines.slice(start, starts[index + 1]), start);
    const request = block.read();
    const name = block.name || (request && defaultName(request)) || '';
    if (request) imported.requests.push({ name, request });
    imported.variables.push(...block.variables);
    imported.skipped.push(...block.skipped.map((each) => ({ ...each, where: name || undefined })));
  }
  return imported;
}

/** The lines from one `###` to the next. */
class Block {
  name = '';
  readonly variables: Variable[] = [];
  readonly skipped: Skipped[] = [];
  readonly #settings: Partial<EditedRequest> = {};
  readonly #lines: string[];
  readonly #firstLine: number;
  #at = 0;

  constructor(lines: string[], firstLine: number) {
    this.#lines = lines;
    this.#firstLine = firstLine;
    if (lines[0]?.startsWith('###')) this.name = lines[this.#at++]!.replace(/^#+/, '').trim();
  }

  read(): EditedRequest | undefined {
    this.#readPreamble();
    if (this.#line === undefined) return undefined;
    const request = isCurlCommand(this.#line) ? this.#readCommand() : this.#readMessage();
    return request && { ...request, ...this.#settings };
  }

  get #line(): string | undefined {
    return this.#lines[this.#at];
  }

  #readPreamble(): void {
    for (let line = this.#line; line !== undefined; line = this.#lines[++this.#at]) {
      const definition = DEFINITION.exec(line);
      if (definition) {
        const value = definition[2]!.trim().replace(/\\([nr\\])/g, (_, letter) => ESCAPES[letter]!);
        this.variables.push(entry(definition[1]!, value));
      } else if (COMMENT.test(line)) this.#readDirective(line);
      else if (/^<\s/.test(line)) this.#skipScript();
      else if (isCurlCommand(line) || isRequestLine(line)) return;
      else if (line.trim()) this.#skipLine();
    }
  }

  #readDirective(line: string): void {
    const [, directive, value = ''] = DIRECTIVE.exec(line) ?? [];
    if (directive === 'name') this.name = value.trim();
    else if (directive === 'no-redirect') this.#settings.followsRedirects = false;
    else if (directive === 'timeout' && parseFloat(value) >= 0) {
      const unit = /ms\s*$/.test(value) ? 0.001 : /m\s*$/.test(value) ? 60 : 1;
      this.#settings.timeoutSeconds = parseFloat(value) * unit;
    }
  }

  #readCommand(): EditedRequest | undefined {
    try {
      const { request, skipped } = readCurl(this.#lines.slice(this.#at).join('\n'));
      this.skipped.push(...skipped);
      return request;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      this.#skipLine();
      return undefined;
    }
  }

  #readMessage(): EditedRequest | undefined {
    const [, method = 'GET', first = ''] = REQUEST_LINE.exec(this.#line!.trim())!;
    if (/^(WEBSOCKET|GRPC)$/.test(method)) return void this.#skipLine();
    let target = first;
    while (/^(\s*[?&]|\s+\/(?!\/))/.test(this.#lines[++this.#at] ?? ''))
      target += this.#line!.trim();
    const all = this.#readHeaders();
    const isGraphQl =
      method === 'GRAPHQL' || /graphql/i.test(headerValue(all, 'x-request-type') ?? '');
    const headers = all.filter((header) => !isGraphQl || !isNamed(header, 'x-request-type'));
    const { url, others } = located(target.replace(/\s+HTTP\/[\d.]+.*$/i, ''), headers);
    const text = this.#readBody(isUrlEncoded(headerValue(headers, 'content-type') ?? ''));
    const sent = { method: method === 'GRAPHQL' ? 'POST' : method, url, headers: others };
    const request = editMessage({ ...sent, body: text || undefined });
    request.body = isGraphQl ? graphQlBodyOf(text) : withFileReferences(request.body);
    this.skipped.push(...missingFilesOf(request));
    return this.#withAuth(request);
  }

  #readHeaders(): NameValue[] {
    const headers: NameValue[] = [];
    for (let line = this.#line; line?.trim(); line = this.#lines[++this.#at]) {
      if (COMMENT.test(line)) continue;
      // A body or a handler may follow with no empty line before it.
      if (AFTER_BODY.test(line) || /^\s*(\[|\{(?!\{))/.test(line)) break;
      const header = HEADER.exec(line);
      if (header) headers.push({ name: header[1]!, value: header[2]!.trim() });
      else this.#skipLine();
    }
    return headers;
  }

  #readBody(isForm: boolean): string {
    const lines: string[] = [];
    for (let line = this.#line; line !== undefined; line = this.#lines[++this.#at]) {
      if (!AFTER_BODY.test(line)) lines.push(line);
      else if (/^>\s/.test(line)) this.#skipScript();
      else this.#skipLine();
    }
    // Comments after an empty line at the end are about the next request.
    const last = lines.findLastIndex((line) => line.trim() !== '' && !COMMENT.test(line));
    const end = lines.findIndex((line, index) => index > last && line.trim() === '');
    const kept = lines.slice(0, end < 0 ? undefined : end);
    if (!isForm)
      return kept
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd();
    // A form may have a field on each line.
    const fields = kept.map((line) => line.trim()).filter(Boolean);
    return fields.join('\n').replace(/\n&|&\n/g, '&');
  }

  /** These clients take a user and a password in the clear, and encode them when they send. */
  #withAuth(request: EditedRequest): EditedRequest {
    const header = request.headers.find((each) => isNamed(each, 'authorization'));
    if (!header) return request;
    const headers = request.headers.filter((each) => each !== header);
    const basic =
      /^Basic\s+([^:]*):(.*)$/i.exec(header.value) ?? /^Basic\s+(\S+)\s+(.*)$/i.exec(header.value);
    if (basic) {
      const auth = newAuth({ kind: 'basic', user: basic[1]!, password: basic[2]! });
      return { ...request, headers, auth };
    }
    if (!OTHER_AUTH.test(header.value)) return request;
    this.skipped.push({ kind: 'auth', what: header.value.split(/\s/)[0]! });
    return { ...request, headers };
  }

  /** Stops on the script's last line. */
  #skipScript(): void {
    this.skipped.push({ kind: 'script', what: this.#line![0] === '<' ? 'prerequest' : 'response' });
    if (!this.#line!.includes('{%')) return;
    while (this.#at < this.#lines.length - 1 && !this.#line!.includes('%}')) this.#at++;
  }

  #skipLine(): void {
    this.skipped.push({ kind: 'line', what: String(this.#firstLine + this.#at + 1) });
  }
}

function isRequestLine(line: string): boolean {
  const [, method, target = ''] = REQUEST_LINE.exec(line.trim()) ?? [];
  return ADDRESS.test(target) || (method !== undefined && /^\S+(\s+HTTP\/.*)?$/.test(target));
}

/** A request line may hold the path alone, with the host in a header. */
function located(target: string, headers: NameValue[]): { url: string; others: NameValue[] } {
  const host = headerValue(headers, 'host');
  if (!host || !target.startsWith('/')) return { url: target, others: headers };
  return { url: host + target, others: headers.filter((header) => !isNamed(header, 'host')) };
}

/** The variables are a JSON object after the query and an empty line. */
function graphQlBodyOf(text: string): RequestBody {
  const start = text.search(/\n[ \t]*\n\s*\{\s*("|\}\s*$)/);
  const [query, variables = ''] = start < 0 ? [text] : [text.slice(0, start), text.slice(start)];
  return newBody({ kind: 'graphql', query, variables: variables.trim() });
}

function withFileReferences(body: RequestBody): RequestBody {
  const fileName = FILE_REFERENCE.exec(body.text)?.[1];
  if (fileName) return newBody({ kind: 'file', fileName });
  const parts = body.parts.map((part) => {
    const path = FILE_REFERENCE.exec(part.value.trim())?.[1];
    return path ? { ...part, value: '', fileName: part.fileName || path } : part;
  });
  return { ...body, parts };
}
