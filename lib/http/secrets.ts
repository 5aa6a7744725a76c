import type { MaskedHeader, NameValue } from './exchange';

/** Drops `user:password@`, which is an Authorization header by another spelling. */
export function withoutUserInfo(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}

const SECRET_WORD =
  /cookie|auth|token|secret|passw|credential|session|signature|[cx]srf|jwt|assertion|oidc|key(?![a-z])/i;
const PUBLIC_HEADER = /^(access-control-.*|www-authenticate|:authority)$/i;

/** It goes by the name, and would rather take one too many. */
export function mayBeSecretHeader(name: string): boolean {
  return SECRET_WORD.test(name) && !PUBLIC_HEADER.test(name);
}

/** For what a web page could read. */
export function maskSecretHeaders(headers: MaskedHeader[]): MaskedHeader[] {
  return headers.map(({ name, value = '' }) =>
    mayBeSecretHeader(name) ? { name } : { name, value },
  );
}

export function withoutSecretHeaders(headers: NameValue[]): NameValue[] {
  return headers.filter(({ name }) => !mayBeSecretHeader(name));
}
