import { mayBeSecretHeader } from '../http/secrets';
import { mapValues, splitUrl, withQuery } from './pairs';
import { tidied, type EditedRequest, type Entry, type RequestBody, type Variable } from './request';
import { aroundVariables, hasVariables, namesIn, VARIABLE } from './variables';

/** For parameters, fields and variables. Unlike a header, `author` or `sortKey` is no secret here. */
const SECRET_NAME =
  /passw(or)?d|passphrase|secret|credential|(token|jwt|cookie|signature|authorization|(api|access|private).?key|session.?id)$|^(pass|pwd|auth|bearer|sig|session)$/i;
const USER_INFO = /^((?:[a-z][\w+.-]*:\/\/)?)([^/?#]*)@/i;
/** What may stand around variables in a value that holds no secret itself: `Bearer`, `sid=`. */
const SCAFFOLD = /^\s*(basic|bearer|token)\b|[\w.-]+=|[\s:;]/gi;
const STRING_MEMBER = /("([^"\\\n]{1,100})"\s*:\s*")([^"\\]*(?:\\.[^"\\]*)*)"/g;

/** The request without its credentials, and the names of those. */
export function publicRequest(edited: EditedRequest): { request: EditedRequest; names: string[] } {
  const filter = new CredentialFilter();
  return { request: filter.request(edited), names: filter.names };
}

/** A variable is a credential by its name or mark, or because a request uses it as one. */
export function publicVariables(
  variables: Variable[],
  requests: EditedRequest[],
): { variables: Variable[]; names: string[] } {
  const uses = new CredentialFilter();
  for (const request of requests) uses.request(request);
  const filter = new CredentialFilter(uses.secretVariables);
  return { variables: filter.variables(variables), names: filter.names };
}

export function holdsCredentials(body: RequestBody): boolean {
  const filter = new CredentialFilter();
  filter.body(body);
  return filter.names.length > 0;
}

/**
 * Takes the credentials out of requests and variables, and notes their names. A value that only
 * refers to `{{variables}}` stays.
 */
class CredentialFilter {
  readonly #names = new Set<string>();
  readonly #secretVariables: Set<string>;

  constructor(secretVariables: string[] = []) {
    this.#secretVariables = new Set(secretVariables);
  }

  get names(): string[] {
    return [...this.#names];
  }

  /** The variables that stood where a credential would, in all that has passed the filter. */
  get secretVariables(): string[] {
    return [...this.#secretVariables];
  }

  request(edited: EditedRequest): EditedRequest {
    const request = tidied(edited);
    const { auth, headers } = request;
    return {
      ...request,
      url: this.#url(request.url),
      auth: {
        ...auth,
        password: this.#blank('Basic', auth.password),
        token: this.#blank('Bearer', auth.token),
      },
      headers: headers.map((header) =>
        mayBeSecretHeader(header.name) ? this.#blankEntry(header) : header,
      ),
      body: this.body(request.body),
    };
  }

  variables(variables: Variable[]): Variable[] {
    const isSecret = ({ name, secret }: Variable): boolean =>
      secret === true || SECRET_NAME.test(name) || this.#secretVariables.has(name);
    // A secret may be made of other variables, which are then secrets too.
    for (let known = -1; known < this.#secretVariables.size;) {
      known = this.#secretVariables.size;
      for (const { value } of variables.filter(isSecret)) this.#noteVariables(value);
    }
    return variables.map((variable) =>
      isSecret(variable)
        ? this.#blankEntry(variable)
        : { ...variable, value: this.#urlValue(variable.value) },
    );
  }

  body(body: RequestBody): RequestBody {
    return {
      ...body,
      text: body.kind === 'form' ? this.#pairs(body.text) : this.#json(body.text),
      variables: this.#json(body.variables),
      parts: body.parts.map((part) =>
        SECRET_NAME.test(part.name) ? { ...part, value: this.#blank(part.name, part.value) } : part,
      ),
    };
  }

  #urlValue(value: string): string {
    return /^https?:\/\//i.test(value) ? this.#url(value) : value;
  }

  #url(url: string): string {
    const bare = url.replace(USER_INFO, (whole, scheme: string, userInfo: string) =>
      this.#blank('user:password@', userInfo) ? whole : scheme,
    );
    const { query } = splitUrl(bare);
    return query ? withQuery(bare, this.#pairs(query, /^key$/i)) : bare;
  }

  #pairs(encoded: string, alsoSecret?: RegExp): string {
    return mapValues(encoded, (value, name) =>
      SECRET_NAME.test(name) || alsoSecret?.test(name) ? this.#blank(name, value) : value,
    );
  }

  /** By pattern, as a body need not be valid JSON before its variables are filled in. */
  #json(text: string): string {
    return text.replace(STRING_MEMBER, (whole, opening: string, name: string, value: string) =>
      SECRET_NAME.test(name) ? `${opening}${this.#blank(name, value)}"` : whole,
    );
  }

  /** It is ticked off as well, so that it is not sent empty or taken for defined. */
  #blankEntry<Row extends Entry>(row: Row): Row {
    const value = this.#blank(row.name, row.value);
    return value === row.value ? row : { ...row, value, enabled: false };
  }

  #blank(name: string, value: string): string {
    this.#noteVariables(value);
    if (value === '' || onlyRefers(value)) return value;
    this.#names.add(name);
    return '';
  }

  #noteVariables(value: string): void {
    for (const name of namesIn(value)) this.#secretVariables.add(name);
  }
}

function onlyRefers(value: string): boolean {
  const rest = aroundVariables(value, (plain) => plain.replace(SCAFFOLD, ''));
  return hasVariables(value) && rest.replace(VARIABLE, '') === '';
}

/** Whether a text refers to one of the variables that count as credentials by name or mark. */
export function usesSecretVariable(
  text: string,
  variables: Variable[],
  seen = new Set<string>(),
): boolean {
  return namesIn(text).some((name) => {
    const variable = variables.findLast((each) => each.enabled && each.name === name);
    if (!variable || seen.has(name)) return false;
    if (variable.secret || SECRET_NAME.test(name)) return true;
    return usesSecretVariable(variable.value, variables, seen.add(name));
  });
}
