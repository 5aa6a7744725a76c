export type ProblemCode =
  // The request cannot be sent as it is.
  | 'undefinedVariables'
  | 'circularVariable'
  | 'variablesTooLong'
  | 'noUrl'
  | 'badUrl'
  | 'badMethod'
  | 'bodyNotAllowed'
  | 'badHeaderName'
  | 'badHeaderValue'
  | 'missingFile'
  | 'unreadableFile'
  | 'badGraphQlVariables'
  | 'noAccess'
  // No response came.
  | 'refused'
  | 'unknownHost'
  | 'certificate'
  | 'secureConnection'
  | 'timeout'
  | 'unreachable'
  | 'closed'
  | 'unsafePort'
  | 'network'
  // A command or a file cannot be read.
  | 'unclosedQuote'
  | 'shellCode'
  | 'curlWithoutUrl'
  | 'fileTooLarge'
  | 'noRequests'
  | 'notJson'
  | 'notPostman';

export interface Problem {
  code: ProblemCode;
  /** What the code's message names. */
  values: Record<string, string | number>;
}

/** Carries a problem out of the steps that prepare, send or read a request. */
export class RequestError extends Error {
  readonly problem: Problem;

  constructor(code: ProblemCode, values: Problem['values'] = {}) {
    super(code);
    this.problem = { code, values };
  }
}

/** Chrome's names for network errors, without `net::ERR_`. The first that matches counts. */
const CAUSES: [RegExp, ProblemCode][] = [
  [/^CONNECTION_REFUSED$/, 'refused'],
  [/^(NAME_NOT_RESOLVED|NAME_RESOLUTION_FAILED|DNS_)/, 'unknownHost'],
  [/^(CERT|SSL_PINNED_KEY|SSL_SERVER_CERT)/, 'certificate'],
  [/SSL|TLS/, 'secureConnection'],
  [/^(INTERNET_DISCONNECTED|ADDRESS_UNREACHABLE|(CONNECTION_)?TIMED_OUT)$/, 'unreachable'],
  [/^(EMPTY_RESPONSE|CONNECTION_(RESET|CLOSED|ABORTED))$/, 'closed'],
  [/^UNSAFE_PORT$/, 'unsafePort'],
];

export function networkError(cause: string, url: URL): RequestError {
  const name = cause.replace(/^net::ERR_/, '');
  const code = CAUSES.find(([pattern]) => pattern.test(name))?.[1] ?? 'network';
  return new RequestError(code, { host: code === 'unknownHost' ? url.hostname : url.host, cause });
}

/** Something in a command or a file that was left out. */
export interface Skipped {
  kind: 'script' | 'auth' | 'file' | 'option' | 'line' | 'parameter' | 'commands';
  /** As the source spells it: the kind of authentication, the file's name, the option. */
  what: string;
  /** The request, folder or collection that had it. */
  where?: string;
}
