import { databaseOpener } from './database';
import { latestFirst, parseRecent, type RecentEntry, type RecentFile } from './recent-format';

const DATABASE = 'recent-files';
const STORE = 'files';
const MAX_RECENT_FILES = 20;

/** The workbench's recent files, in IndexedDB. Every tab hears of every change. */
export class RecentStore {
  readonly #changes = new BroadcastChannel(DATABASE);
  readonly #open = databaseOpener(DATABASE, STORE);

  /** Calls the listener after another tab has changed the list. */
  onChange(listener: () => void): void {
    this.#changes.addEventListener('message', listener);
  }

  async list(): Promise<RecentEntry[]> {
    const { store } = (await this.#open()).transaction(STORE);
    const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return ids.map((id, index) => parseRecent(String(id), records[index])).sort(latestFirst);
  }

  /** The oldest files make way. A record that cannot be read is left as it is. */
  async save(id: string, file: RecentFile): Promise<void> {
    const others = (await this.list()).filter((entry) => entry.file && entry.id !== id);
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite');
    const deletions = others.slice(MAX_RECENT_FILES - 1).map((entry) => store.delete(entry.id));
    // A full disk shows only when the transaction commits.
    await Promise.all([...deletions, store.put(file, id), done]);
    this.#changes.postMessage(null);
  }

  /** Deletes one record, or with no id all of them. */
  async delete(id?: string): Promise<void> {
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite');
    await Promise.all([id === undefined ? store.clear() : store.delete(id), done]);
    this.#changes.postMessage(null);
  }
}
