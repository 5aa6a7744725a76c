import { openDB, type IDBPDatabase } from 'idb';

/** Gives an IndexedDB database of one store: opened on first use, and again after it is closed. */
export function databaseOpener(name: string, store: string): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const forget = (): void => void (opening = undefined);
  return () =>
    (opening ??= openDB(name, 1, {
      upgrade: (database) => void database.createObjectStore(store),
      blocking: (_current, _wanted, event) => {
        (event.target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    }).catch((error: unknown) => {
      forget();
      throw error;
    }));
}
