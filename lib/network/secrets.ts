import type { NameValue } from './request';

const SECRET_HEADER = /^(cookie2?|set-cookie2?|authorization|proxy-authorization)$/i;

export function withoutSecretHeaders(headers: NameValue[]): NameValue[] {
  return headers.filter(({ name }) => !SECRET_HEADER.test(name.trim()));
}

/** Drops `user:password@`, which is an Authorization header by another spelling. */
export function withoutUserInfo(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}
