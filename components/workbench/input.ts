import type { DocumentClient } from '@/lib/engine/client';

/** Settles once the engine can say whether the document is JSON. Never, if it is closed first. */
export function verdictOn(client: DocumentClient): Promise<void> {
  return new Promise((resolve) => {
    client.subscribe(({ complete, problem, failure }) => {
      if (complete || problem || failure !== undefined) resolve();
    });
  });
}
