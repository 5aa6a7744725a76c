import { startsLikeJson } from '../capture/sniff';
import type { NameValue, SentRequest } from '../http/exchange';
import { headerValue } from '../network/request';
import { isMultipart, isUrlEncoded } from '../network/request-body';
import { readGraphQl } from './graphql-body';
import { readParts } from './multipart-body';
import { entry, newBody, newRequest, type EditedRequest, type RequestBody } from './request';
import { hasVariables } from './variables';

/** These describe one connection, and Chrome sets its own. */
const CONNECTION_HEADER =
  /^(:.*|content-length|(proxy-)?connection|keep-alive|transfer-encoding|expect)$/i;

export function isConnectionHeader({ name }: NameValue): boolean {
  return CONNECTION_HEADER.test(name.trim());
}

/**
 * A request that a page made. Its braces are text: filling them in would alter the body, and
 * would let a page ask for the user's variables by name.
 */
export function editSent(sent: SentRequest): EditedRequest {
  const texts = [sent.url, typeof sent.body === 'string' ? sent.body : ''];
  texts.push(...sent.headers.flatMap(({ name, value }) => [name, value]));
  const request = editMessage(sent);
  if (request.body.kind !== 'none' && headerValue(sent.headers, 'content-type') === undefined) {
    request.headers.push(entry('Content-Type', '', false));
  }
  const fields = [request.body.query, request.body.variables, request.body.operationName];
  const fillsVariables = ![...texts, ...fields].some(hasVariables);
  return { ...request, sendsCookies: sent.usedCookies === true, fillsVariables };
}

/** The editor's form of a method, a URL, headers and a body, wherever they were read from. */
export function editMessage({ method, url, headers, body }: SentRequest): EditedRequest {
  return newRequest({
    method: method.toUpperCase(),
    url,
    headers: headers
      .filter((header) => !isConnectionHeader(header))
      .map(({ name, value }) => entry(name, value)),
    body: bodyOf(body, headerValue(headers, 'content-type') ?? ''),
  });
}

function bodyOf(text: SentRequest['body'], type: string): RequestBody {
  if (text === undefined) return newBody();
  if (typeof text !== 'string') return newBody({ kind: 'file', file: text, fileName: 'body' });
  const parts = isMultipart(type) ? readParts(text, type) : [];
  if (parts.length > 0) return newBody({ kind: 'multipart', parts });
  const graphQl = readGraphQl(text);
  if (graphQl) return newBody({ kind: 'graphql', text, ...graphQl });
  // curl and jQuery label any body as a form unless they are told otherwise.
  if (/json/i.test(type) || startsLikeJson(text)) return newBody({ kind: 'json', text });
  return newBody({ kind: isUrlEncoded(type) ? 'form' : 'text', text });
}
