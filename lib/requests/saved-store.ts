import { databaseOpener } from '../storage/database';
import type { EditedRequest } from './request';
import { parseSaved, recordOf, type Saved, type Unreadable } from './saved-format';

const DATABASE = 'requests';
const STORE = 'saved';
const DURABLE = { durability: 'strict' } as const;
/** In localStorage. */
const CHOSEN_ENVIRONMENT = 'environment';

/**
 * Collections, requests and environments, in IndexedDB. Each is a record of its own, so that two
 * tabs can add to one collection without writing over each other.
 */
export class SavedStore {
  readonly #changes = new BroadcastChannel(DATABASE);
  readonly #open = databaseOpener(DATABASE, STORE);

  get chosenEnvironment(): string {
    return localStorage.getItem(CHOSEN_ENVIRONMENT) ?? '';
  }

  set chosenEnvironment(id: string) {
    localStorage.setItem(CHOSEN_ENVIRONMENT, id);
  }

  /** Calls the listener with the ids that another tab has written or deleted. */
  onChange(listener: (ids: string[]) => void): void {
    this.#changes.addEventListener('message', ({ data }) => listener(data));
  }

  async list(): Promise<(Saved | Unreadable)[]> {
    const { store } = (await this.#open()).transaction(STORE);
    const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return ids.map((id, index) => parseSaved(String(id), records[index]));
  }

  /** Writes all of the items or none. */
  async put(items: Saved[], requests: EditedRequest[]): Promise<void> {
    const records = items.map((item) => [item.id, recordOf(item, requests)] as const);
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite', DURABLE);
    await Promise.all([...records.map(([id, record]) => store.put(record, id)), done]);
    this.#changes.postMessage(items.map(({ id }) => id));
  }

  async delete(ids: string[]): Promise<void> {
    const { store, done } = (await this.#open()).transaction(STORE, 'readwrite', DURABLE);
    await Promise.all([...ids.map((id) => store.delete(id)), done]);
    this.#changes.postMessage(ids);
  }
}
