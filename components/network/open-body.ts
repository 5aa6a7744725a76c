import type { DocumentClient } from '../../lib/engine/client';
import { openDocument } from '../../lib/engine/connect';

/** The one place where a request's or response's bytes become a document. The caller closes it. */
export function openBody(body: Blob): DocumentClient {
  const client = openDocument();
  client.append(body);
  client.finish();
  return client;
}
