import { DOCUMENT_PORT } from './addresses';
import { openChannel } from './channel';
import { DocumentClient } from './client';
import type { FromEngine, KnownIndex, ToEngine } from './protocol';

/**
 * A new, empty document in the extension's engine. Works in content scripts and extension pages.
 * With `ready`, the engine is left alone until then.
 */
export function openDocument(ready?: Promise<void>): DocumentClient {
  return new DocumentClient((receive) =>
    openChannel<ToEngine, FromEngine>(DOCUMENT_PORT, receive, ready),
  );
}

/** A document of bytes that are all there. A File is passed on, never read here. */
export function documentOf(body: Blob, index?: KnownIndex): DocumentClient {
  const client = openDocument();
  if (index) client.adopt(body, index);
  else {
    client.append(body);
    client.finish();
  }
  return client;
}
