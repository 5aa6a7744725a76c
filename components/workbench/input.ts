import type { DocumentClient } from '../../lib/engine/client';
import { openDocument } from '../../lib/engine/connect';

/** The one way from the workbench's input to a document. A File is passed on, never read here. */
export function documentOf(body: Blob): DocumentClient {
  const client = openDocument();
  client.append(body);
  client.finish();
  return client;
}

/** Settles once the engine can say whether the document is JSON. Never, if it is closed first. */
export function verdictOn(client: DocumentClient): Promise<void> {
  return new Promise((resolve) => {
    client.subscribe(({ complete, problem, failure }) => {
      if (complete || problem || failure !== undefined) resolve();
    });
  });
}
