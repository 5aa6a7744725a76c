import { browser } from '@/lib/browser/api';
import { publicRequest, publicVariables } from '@/lib/requests/credentials';
import type { Imported } from '@/lib/requests/files/imported';
import type { EditedRequest, Variable } from '@/lib/requests/request';
import type { Saved, SavedRequest, Unreadable, VariableSet } from '@/lib/requests/saved-format';
import { SavedStore } from '@/lib/requests/saved-store';

/**
 * The collections and environments that this tab can offer. It holds them whole, with the
 * credentials and files that are not stored, until it closes.
 */
export class Library {
  readonly incognito = browser.extension.inIncognitoContext === true;
  #items = $state.raw<(Saved | Unreadable)[]>([]);
  #chosen = $state('');
  readonly #store = this.incognito ? undefined : new SavedStore();
  readonly #report: (error: unknown) => void;
  readonly #openRequests: () => EditedRequest[];

  readonly #sorted = $derived(
    this.#items.filter((it) => it.kind !== 'unreadable').sort((a, b) => a.order - b.order),
  );
  readonly requests = $derived(this.#sorted.filter((it) => it.kind === 'request'));
  readonly collections = $derived(this.#setsOf('collection'));
  readonly environments = $derived(this.#setsOf('environment'));
  readonly unreadable = $derived(this.#items.filter((it) => it.kind === 'unreadable'));
  readonly environment = $derived(this.environments.find(({ id }) => id === this.#chosen));

  constructor(report: (error: unknown) => void, openRequests: () => EditedRequest[]) {
    this.#report = report;
    this.#openRequests = openRequests;
  }

  async start(): Promise<void> {
    const store = this.#store;
    if (!store) return;
    store.onChange((ids) => void this.#refresh(store, ids).catch(this.#report));
    this.#chosen = store.chosenEnvironment;
    await this.#refresh(store).catch(this.#report);
  }

  choose(environment: string): void {
    this.#chosen = environment;
    if (this.#store) this.#store.chosenEnvironment = environment;
  }

  request(id: string | undefined): SavedRequest | undefined {
    return this.requests.find((it) => it.id === id);
  }

  /** With no collection: the requests whose own cannot be read, or was deleted by another tab. */
  requestsIn(collection?: string): SavedRequest[] {
    const isKnown = (id: string): boolean => this.collections.some((it) => it.id === id);
    return this.requests.filter((it) =>
      collection ? it.collection === collection : !isKnown(it.collection),
    );
  }

  /** The collection's variables, and then the environment's, which overrule them. */
  variablesFor(collection: string | undefined): Variable[] {
    const own = this.collections.find(({ id }) => id === collection);
    return [...(own?.variables ?? []), ...(this.environment?.variables ?? [])];
  }

  credentialsIn(items: Saved[]): string[] {
    const names = items.flatMap((item) =>
      item.kind === 'request'
        ? publicRequest(item.request).names
        : publicVariables(item.variables, this.#allRequests()).names,
    );
    return names.filter((name, index) => names.indexOf(name) === index);
  }

  newSet(kind: VariableSet['kind'], name: string, variables: Variable[] = []): VariableSet {
    return { ...this.#newItem(name), kind, variables };
  }

  newRequest(name: string, collection: string, request: EditedRequest): SavedRequest {
    return { ...this.#newItem(name), kind: 'request', collection, request, leftOut: [] };
  }

  /** The items that a file comes to, its collection or environment first. None is stored yet. */
  itemsOf({ kind, name, variables, requests }: Imported): [VariableSet, ...SavedRequest[]] {
    const set = this.newSet(kind, name, variables);
    const saved = requests.map((it, index) => ({
      ...this.newRequest(it.name, set.id, it.request),
      order: set.order + index,
    }));
    return [set, ...saved];
  }

  /** What cannot be stored still stays in this tab. Gives whether it was stored. */
  async put(items: Saved[]): Promise<boolean> {
    const sets = [...this.collections, ...this.environments].filter((it) => !it.keepsCredentials);
    const secretsOf = (set: VariableSet, requests: EditedRequest[]): string =>
      publicVariables(set.variables, requests).names.join();
    const before = this.requests.map(({ request }) => request);
    this.#replace(idsOf(items), items);
    // A stored variable that a new request uses as a credential has to leave the store.
    const after = this.#allRequests();
    const outdated = sets.filter(
      (set) => this.#items.includes(set) && secretsOf(set, before) !== secretsOf(set, after),
    );
    try {
      await this.#store?.put([...items, ...outdated], after);
      return true;
    } catch (error) {
      this.#report(error);
      return false;
    }
  }

  /** A collection takes its requests with it. */
  async delete(id: string): Promise<void> {
    const ids = [id, ...idsOf(this.requestsIn(id))];
    try {
      await this.#store?.delete(ids);
      this.#replace(ids, []);
    } catch (error) {
      this.#report(error);
    }
  }

  #allRequests(): EditedRequest[] {
    return [...this.requests.map(({ request }) => request), ...this.#openRequests()];
  }

  #setsOf(kind: VariableSet['kind']): VariableSet[] {
    return this.#sorted.filter((it): it is VariableSet => it.kind === kind);
  }

  #newItem(name: string): Pick<Saved, 'id' | 'name' | 'order' | 'keepsCredentials'> {
    const order = Math.max(Date.now(), (this.#sorted.at(-1)?.order ?? 0) + 1);
    return { id: crypto.randomUUID(), name, order, keepsCredentials: false };
  }

  async #refresh(store: SavedStore, changed?: string[]): Promise<void> {
    const stored = await store.list();
    const ids = changed ?? idsOf(stored);
    this.#replace(ids, stored.filter(isAmong(ids)));
  }

  #replace(ids: string[], items: (Saved | Unreadable)[]): void {
    const isReplaced = isAmong(ids);
    this.#items = [...this.#items.filter((item) => !isReplaced(item)), ...items];
  }
}

function idsOf(items: { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function isAmong(ids: string[]): (item: { id: string }) => boolean {
  const wanted = new Set(ids);
  return ({ id }) => wanted.has(id);
}
