import type { NameValue } from '../http/exchange';
import { withoutUserInfo } from '../http/secrets';
import { replayOf, type Replay } from './replay';
import { headerValue, isHttp, type RecordedRequest } from './request';

/** Linux refuses an argument over 128 KB, and a character takes up to three bytes. */
const MAX_ARGUMENT_LENGTH = 40_000;
/** A terminal acts on these when they are pasted, and an argument cannot hold NUL. */
const CONTROL = /[^\P{Cc}\n]/gu;
const encoder = new TextEncoder();

/** A command for any POSIX shell. With another scheme, curl could read or write a local file. */
export function toCurl(request: RecordedRequest): string | undefined {
  if (!isHttp(request)) return undefined;
  const compressed = headerValue(request.requestHeaders, 'accept-encoding');
  return curlCommand(request.method, replayOf(request), compressed ? ['--compressed'] : []);
}

/** `options` are further words for the command, already quoted. */
export function curlCommand(method: string, replay: Replay, options: string[]): string {
  const { url, headers, body } = replay;
  const words = [`curl ${/^https?:/i.test(url) ? '' : '--url '}${shellWord(url)}`];
  if (/[[\]{}]/.test(url)) words.push('--globoff');
  if (method === 'HEAD' && body === undefined) words.push('--head');
  else if (method !== (body === undefined ? 'GET' : 'POST')) {
    words.push(`-X ${shellWord(method)}`);
  }
  // To curl, `name:` removes a header and `name;` sends it empty.
  for (const { name, value } of headers) {
    words.push(`-H ${shellWord(value ? `${name}: ${value}` : `${name};`)}`);
  }
  words.push(...options);
  if (body === undefined) return words.join(' \\\n  ');

  if (headerValue(headers, 'content-type') === undefined) words.push("-H 'content-type:'");
  const fitsArgument =
    typeof body === 'string' && body.length <= MAX_ARGUMENT_LENGTH && body.search(CONTROL) < 0;
  words.push(fitsArgument ? `--data-raw ${shellWord(body)}` : '--data-binary @-');
  return (fitsArgument ? '' : `${printCommand(body)} |\n`) + words.join(' \\\n  ');
}

/** Nothing is special inside single quotes, `!` and `$` included. */
export function shellWord(text: string): string {
  if (text.search(CONTROL) >= 0) return `"$(${printCommand(text)})"`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function printCommand(data: string | Uint8Array): string {
  if (typeof data !== 'string') return `printf %b '${octalEscapes(data)}'`;
  const escaped = data
    .replaceAll('\\', '\\\\')
    .replace(CONTROL, (character) => octalEscapes(encoder.encode(character)));
  return `printf %b ${shellWord(escaped)}`;
}

function octalEscapes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => `\\0${byte.toString(8).padStart(3, '0')}`).join('');
}

/** An expression for a browser's console or for Node. */
export function toFetch(request: RecordedRequest): string {
  const { url, headers, body } = replayOf(request);
  const options = [`method: ${JSON.stringify(request.method)}`];
  if (headers.length > 0) options.push(`headers: ${headersLiteral(headers)}`);
  // fetch refuses a body with GET or HEAD, and labels a string text/plain.
  if (body !== undefined && !/^(GET|HEAD)$/i.test(request.method)) {
    const typed = headerValue(headers, 'content-type') !== undefined;
    options.push(`body: ${bodyLiteral(body, typed)}`);
  }
  // A browser ignores the Cookie header, and sends its own cookies when asked to.
  if (headerValue(headers, 'cookie') !== undefined) options.push('credentials: "include"');
  const address = JSON.stringify(withoutUserInfo(url));
  return `fetch(${address}, {\n${options.map((option) => `  ${option},\n`).join('')}})`;
}

function bodyLiteral(body: string | Uint8Array, typed: boolean): string {
  if (typeof body !== 'string') return `new Uint8Array([${body.join(', ')}])`;
  return typed ? JSON.stringify(body) : `new Blob([${JSON.stringify(body)}])`;
}

/** An object reads best, but only a list of pairs can hold a repeated name or `__proto__`. */
function headersLiteral(headers: NameValue[]): string {
  const names = new Set(headers.map(({ name }) => name));
  const asObject = names.size === headers.length && !names.has('__proto__');
  const lines = headers.map(({ name, value }) => {
    const pair = [name, asByteString(value)].map((text) => JSON.stringify(text));
    return asObject ? `    ${pair.join(': ')},\n` : `    [${pair.join(', ')}],\n`;
  });
  return asObject ? `{\n${lines.join('')}  }` : `[\n${lines.join('')}  ]`;
}

/** fetch takes a header's value as bytes, and throws on a character beyond U+00FF. */
function asByteString(value: string): string {
  if (!/[\u0100-\uffff]/.test(value)) return value;
  return Array.from(encoder.encode(value), (byte) => String.fromCharCode(byte)).join('');
}
