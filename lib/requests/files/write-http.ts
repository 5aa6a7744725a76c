import { writeGraphQl } from '../graphql-body';
import { headLinesOf, newBoundary } from '../multipart-body';
import { headersOf } from '../prepare';
import {
  DEFAULT_TIMEOUT_SECONDS,
  entry,
  lacksFile,
  tidied,
  type EditedRequest,
  type Entry,
} from '../request';
import type { NamedRequest } from './imported';

/**
 * The format has no escapes. Where text would be read as a separator, a comment, a file, a script
 * or a variable, its first character is written as a variable that holds that character.
 */
const STAND_INS: Record<string, string> = {
  '#': 'numberSign',
  '/': 'slash',
  '<': 'lessThan',
  '>': 'greaterThan',
  '{': 'openBrace',
};
const SYNTAX_IN_BODY = /^(#|\/(?=\/)|<(?=(@\w*|>|\w*)\s)|>)/gm;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

export function writeHttpFile(requests: NamedRequest[], variables: Entry[]): string {
  const writer = new RequestWriter();
  const blocks = requests.map(({ name, request }) => writer.write(name, tidied(request)));
  const definitions = [...variables, ...writer.standIns].filter(({ name }) => name !== '');
  const head = definitions.map(({ name, value, enabled }) => {
    const escaped = value.replace(/[\n\r\\]/g, (character) => ESCAPES[character]!);
    return `${enabled ? '' : '# '}@${oneLine(name)} = ${escaped}`.trimEnd();
  });
  return `${[head.join('\n'), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

class RequestWriter {
  readonly #used = new Set<string>();
  #fillsVariables = true;

  get standIns(): Entry[] {
    return [...this.#used].map((character) => entry(STAND_INS[character]!, character));
  }

  write(name: string, request: EditedRequest): string {
    this.#fillsVariables = request.fillsVariables;
    const { auth, timeoutSeconds } = request;
    const boundary = newBoundary();
    const body = this.#bodyOf(request, boundary);
    const lines = [`### ${oneLine(name)}`];
    if (!request.followsRedirects) lines.push('# @no-redirect');
    if (timeoutSeconds !== DEFAULT_TIMEOUT_SECONDS) lines.push(`# @timeout ${timeoutSeconds}`);
    lines.push(this.#line(`${request.method.toUpperCase()} ${request.url.trim()}`));
    for (const { name, value } of headersOf(request, auth, boundary)) {
      // Basic credentials stay readable, as they may be variables.
      const isBasic = auth.kind === 'basic' && name === 'Authorization';
      lines.push(this.#line(`${name}: ${isBasic ? `Basic ${auth.user}:${auth.password}` : value}`));
    }
    for (const { name, value } of request.headers.filter(({ enabled }) => !enabled)) {
      lines.push(`# ${oneLine(`${name}: ${value}`)}`.trimEnd());
    }
    if (isSentAsQuery(request)) lines.push('X-Request-Type: GraphQL');
    return [...lines, ...(body ? ['', body] : [])].join('\n');
  }

  #bodyOf(request: EditedRequest, boundary: string): string {
    const { body } = request;
    if (body.kind === 'file') return fileReference(body.fileName);
    if (isSentAsQuery(request)) return this.#text(`${body.query}\n\n${body.variables}`.trim());
    if (body.kind === 'graphql') return this.#text(writeGraphQl(body));
    if (body.kind !== 'multipart') return this.#text(body.text);
    const parts = body.parts
      .filter(({ enabled }) => enabled)
      .flatMap((part) => [
        `--${boundary}`,
        ...headLinesOf(part).map((line) => this.#line(line)),
        '',
        part.file || lacksFile(part) ? fileReference(part.fileName!) : this.#text(part.value),
      ]);
    return [...parts, `--${boundary}--`].join('\n');
  }

  #line(text: string): string {
    return this.#text(oneLine(text));
  }

  #text(text: string): string {
    const literal = this.#fillsVariables ? text : text.replace(/\{(?=\{)/g, this.#standIn);
    return literal.replace(SYNTAX_IN_BODY, this.#standIn);
  }

  readonly #standIn = (character: string): string => {
    this.#used.add(character);
    return `{{${STAND_INS[character]}}}`;
  };
}

/** The format's own way to write GraphQL has no place for an operation's name. */
function isSentAsQuery({ body }: EditedRequest): boolean {
  return body.kind === 'graphql' && body.operationName === '';
}

/** A name that came from a page must not lead a client to a file outside the current folder. */
function fileReference(fileName: string): string {
  return `< ./${oneLine(fileName).split(/[/\\]/).at(-1)}`;
}

function oneLine(text: string): string {
  return text.replace(/[\r\n\u2028\u2029]+/g, ' ');
}
