import type { NameValue } from '../../http/exchange';
import { headerValue } from '../../network/request';
import { editMessage } from '../from-sent';
import { encodeText, halvesOf, splitUrl, withQuery } from '../pairs';
import { RequestError, type Skipped } from '../problems';
import { entry, lacksFile, newAuth, newBody, type EditedRequest, type FormPart } from '../request';
import { aroundVariables } from '../variables';
import { cmdCommands, isForCmd } from './cmd-words';
import { optionsOf, type CurlOption } from './options';
import { posixCommands, printed, type ShellCommand } from './posix-words';

export interface ReadCommand {
  request: EditedRequest;
  skipped: Skipped[];
}

/** These concern curl's own output, or ask for what Chrome does anyway. */
const HARMLESS =
  /^(compressed|silent|show-error|verbose|include|fail(-with-body)?|location|globoff|no-buffer|output|write-out|dump-header|basic|http[\d.]+|no-progress-meter|progress-bar|get|head|O|#)$/;
const OTHER_AUTH = /^(digest|ntlm|negotiate|anyauth|aws-sigv4)$/;
const HEADER_OPTIONS: Record<string, string> = { 'user-agent': 'User-Agent', referer: 'Referer' };

/** Reads the first cURL command of a text, for bash or cmd. Throws a `RequestError`. */
export function readCurl(pasted: string): ReadCommand {
  const text = pasted.replace(/^\s*\$ /, '');
  const commands = isForCmd(text) ? cmdCommands(text) : posixCommands(text);
  const [first, ...others] = commands.filter(({ words }) => /^curl(\.exe)?$/i.test(words[0]!));
  if (!first) throw new RequestError('curlWithoutUrl');
  const options = optionsOf(first.words.slice(1));
  const builder = new RequestBuilder(options, pipedInto(first, commands));
  for (const option of options) builder.take(option);
  const { request, skipped } = builder.finish();
  if (others.length > 0) skipped.push({ kind: 'commands', what: String(others.length) });
  return { request, skipped };
}

/** The text that `printf %b` or `echo` gives the command as its input. */
function pipedInto(command: ShellCommand, commands: ShellCommand[]): string | undefined {
  const before = commands[commands.indexOf(command) - 1];
  if (!before?.pipesOn) return undefined;
  const [program, ...words] = before.words;
  if (program === 'printf' && words[0] === '%b') return printed(words[1] ?? '');
  return program === 'echo' && words.length === 1 ? `${words[0]}\n` : undefined;
}

class RequestBuilder {
  readonly #flags: Set<string>;
  readonly #input: string | undefined;
  readonly #skipped: Skipped[] = [];
  readonly #headers: NameValue[] = [];
  /** Headers that the command tells curl not to send. */
  readonly #withheld: string[] = [];
  readonly #data: string[] = [];
  readonly #query: string[] = [];
  readonly #parts: FormPart[] = [];
  readonly #chosen: Partial<EditedRequest> = {};
  #url: string | undefined;
  #fileName: string | undefined;

  constructor(options: CurlOption[], input: string | undefined) {
    this.#flags = new Set(options.map(({ name }) => name));
    this.#input = input;
  }

  take({ name, value }: CurlOption): void {
    const chosen = this.#chosen;
    if (name === 'url' && this.#url === undefined) this.#url = value;
    else if (name === 'url') this.#skipped.push({ kind: 'option', what: value });
    else if (name === 'request') chosen.method = value.toUpperCase();
    else if (name === 'header') this.#addHeader(value);
    else if (Object.hasOwn(HEADER_OPTIONS, name))
      this.#addHeader(`${HEADER_OPTIONS[name]}:${value}`);
    else if (name === 'range') this.#addHeader(`Range: bytes=${value}`);
    else if (name === 'cookie' && value.includes('=')) this.#addHeader(`Cookie: ${value}`);
    else if (name === 'data-raw') this.#data.push(value);
    else if (/^(data(-ascii|-binary)?|json)$/.test(name)) this.#addData(value);
    else if (name === 'data-urlencode') this.#data.push(urlEncoded(value));
    else if (name === 'url-query') this.#query.push(urlEncoded(value));
    else if (name === 'upload-file') this.#fileName = value;
    else if (name === 'form') this.#parts.push(partOf(value));
    else if (name === 'form-string') this.#parts.push(entry(...namedValue(value)));
    else if (name === 'user') this.#addUser(value);
    else if (name === 'oauth2-bearer') chosen.auth = newAuth({ kind: 'bearer', token: value });
    else if (name === 'max-time' && Number(value) >= 0) chosen.timeoutSeconds = Number(value);
    else if (OTHER_AUTH.test(name)) this.#skipped.push({ kind: 'auth', what: name });
    else if (!HARMLESS.test(name)) {
      this.#skipped.push({ kind: 'option', what: name.length > 1 ? `--${name}` : `-${name}` });
    }
  }

  finish(): ReadCommand {
    if (!this.#url) throw new RequestError('curlWithoutUrl');
    const flags = this.#flags;
    if (flags.has('get')) this.#query.push(...this.#data.splice(0));
    const body = this.#data.length > 0 ? this.#data.join(flags.has('json') ? '' : '&') : undefined;
    if (flags.has('json')) {
      this.#imply('Content-Type', 'application/json');
      this.#imply('Accept', 'application/json');
    } else if (body !== undefined || (this.#fileName && !flags.has('upload-file'))) {
      this.#imply('Content-Type', 'application/x-www-form-urlencoded');
    }
    const sent = { method: this.#impliedMethod(), url: this.#address(), headers: this.#headers };
    const request = { ...editMessage({ ...sent, body }), ...this.#chosen };
    request.headers.push(...this.#withheld.map((name) => entry(name, '', false)));
    if (this.#parts.length > 0) request.body = newBody({ kind: 'multipart', parts: this.#parts });
    if (this.#fileName) request.body = newBody({ kind: 'file', fileName: this.#fileName });
    return { request, skipped: [...this.#skipped, ...missingFilesOf(request)] };
  }

  #impliedMethod(): string {
    if (this.#flags.has('head')) return 'HEAD';
    if (this.#flags.has('upload-file')) return 'PUT';
    return this.#data.length > 0 || this.#parts.length > 0 || this.#fileName ? 'POST' : 'GET';
  }

  #address(): string {
    // Chrome puts a backslash before brackets and braces, which curl would take for a range.
    const typed = this.#url!.replace(/\\([[\]{}])/g, '$1');
    const url = /^([a-z][\w+.-]*:\/\/|\{\{)/i.test(typed) ? typed : `http://${typed}`;
    if (this.#query.length === 0) return url;
    return withQuery(url, [splitUrl(url).query, ...this.#query].filter(Boolean).join('&'));
  }

  /** To curl, `name:` removes a header and `name;` sends it empty. */
  #addHeader(line: string): void {
    const [name, value] = halvesOf(line, ':').map((half) => half?.trim());
    if (name && value) this.#headers.push({ name, value });
    else if (name && value === '') this.#withheld.push(name);
    else if (name?.endsWith(';')) this.#headers.push({ name: name.slice(0, -1), value: '' });
    else this.#skipped.push({ kind: 'option', what: `--header ${line}` });
  }

  #imply(name: string, value: string): void {
    const withheld = this.#withheld.some((each) => each.toLowerCase() === name.toLowerCase());
    if (!withheld && headerValue(this.#headers, name) === undefined) {
      this.#headers.push({ name, value });
    }
  }

  #addData(value: string): void {
    if (value === '@-' && this.#input !== undefined) this.#data.push(this.#input);
    else if (value.startsWith('@')) this.#fileName = value.slice(1);
    else this.#data.push(value);
  }

  /** A password that was meant for Digest or a signature must not go out as Basic, in the clear. */
  #addUser(value: string): void {
    if ([...this.#flags].some((flag) => OTHER_AUTH.test(flag))) return;
    const [user, password = ''] = halvesOf(value, ':');
    this.#chosen.auth = newAuth({ kind: 'basic', user, password });
  }
}

export function missingFilesOf({ body }: EditedRequest): Skipped[] {
  const names = body.parts.filter(lacksFile).map(({ fileName }) => fileName!);
  if (body.kind === 'file' && !body.file) names.push(body.fileName);
  return names.map((what) => ({ kind: 'file', what }));
}

function namedValue(text: string): [name: string, value: string] {
  const [name, value = ''] = halvesOf(text);
  return [name, value];
}

function urlEncoded(text: string): string {
  const [name, value] = halvesOf(text);
  const encoded = aroundVariables(value ?? name, encodeText);
  return value === undefined || name === '' ? encoded : `${name}=${encoded}`;
}

/** `name=value` or `name=@file`, either of which may be quoted and have `;type=` and `;filename=`. */
function partOf(text: string): FormPart {
  const [name, content] = namedValue(text);
  const isFile = /^[@<]/.test(content);
  const [, first = '', parameters = ''] =
    /^("(?:[^"\\]|\\.)*"|.*?)(;\s*(?:type|filename)=.*)?$/s.exec(
      isFile ? content.slice(1) : content,
    )!;
  const parameter = (key: string): string | undefined =>
    new RegExp(`;\\s*${key}=("(?:[^"\\\\]|\\\\.)*"|[^;]*)`).exec(parameters)?.[1];
  const value = unquoted(first);
  const fileName = parameter('filename') ?? (isFile ? value.split(/[/\\]/).at(-1) : undefined);
  return {
    ...entry(name, isFile ? '' : value),
    fileName: fileName && unquoted(fileName),
    type: parameter('type'),
  };
}

function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text;
}
