import { databaseOpener } from './database';
import {
  DRAFT_VERSION,
  newestFirst,
  parseDraft,
  type DraftContent,
  type DraftEntry,
} from './draft-format';

const DATABASE = 'workbench';
const STORE = 'drafts';
/** "Saved" must mean that it is on the disk. */
const DURABLE = { durability: 'strict' } as const;

/** A draft as one tab last read or wrote it. Revision 0 has never been stored. */
export interface DraftPlace {
  id: string;
  revision: number;
}

export function newPlace(): DraftPlace {
  return { id: crypto.randomUUID(), revision: 0 };
}

/** The workbench's drafts, in IndexedDB. Every tab hears of every change. */
export class DraftStore {
  readonly #changes = new BroadcastChannel(STORE);
  readonly #open = databaseOpener(DATABASE, STORE);

  /** Calls the listener after another tab has changed the drafts. */
  onChange(listener: () => void): void {
    this.#changes.addEventListener('message', listener);
  }

  async list(): Promise<DraftEntry[]> {
    const { store } = (await this.#open()).transaction(STORE);
    const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return ids.map((id, index) => parseDraft(String(id), records[index])).sort(newestFirst);
  }

  /**
   * Writes over the revision that the caller knows and nothing else: where another tab's work or
   * an unreadable record is in the way, the content gets a new id. Empty content is not kept.
   */
  async save(known: DraftPlace, content: DraftContent): Promise<DraftPlace> {
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite', DURABLE);
    async function write(): Promise<DraftPlace> {
      const stored: unknown = await store.get(known.id);
      const isOurs =
        stored === undefined || parseDraft(known.id, stored).draft?.revision === known.revision;
      const id = isOurs ? known.id : newPlace().id;
      const revision = known.revision + 1;
      const record = { ...content, version: DRAFT_VERSION, savedAt: Date.now(), revision };
      await (content.body.size === 0 ? store.delete(id) : store.put(record, id));
      return { id, revision };
    }
    // A full disk shows only when the transaction commits.
    const [place] = await Promise.all([write(), done]);
    this.#changes.postMessage(null);
    return place;
  }

  /** Deletes one draft, or with no id all of them. */
  async delete(id?: string): Promise<void> {
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite', DURABLE);
    await Promise.all([id === undefined ? store.clear() : store.delete(id), done]);
    this.#changes.postMessage(null);
  }
}
