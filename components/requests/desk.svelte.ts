import type { SentRequest } from '@/lib/http/exchange';
import { readCurl } from '@/lib/requests/curl/read';
import type { Exportable } from '@/lib/requests/export';
import { defaultName } from '@/lib/requests/files/imported';
import { editSent } from '@/lib/requests/from-sent';
import type { Skipped } from '@/lib/requests/problems';
import { isCurlCommand } from '@/lib/requests/recognize';
import { entry, newRequest, type Variable } from '@/lib/requests/request';
import type { Saved, SavedRequest, VariableSet } from '@/lib/requests/saved-format';
import { t } from '@/lib/i18n/messages';
import { Library } from './library.svelte';
import { OpenRequest } from './open-request.svelte';

export interface ImportReport {
  file: File;
  items: [VariableSet, ...SavedRequest[]];
  skipped: Skipped[];
}

export type DeskDialog =
  | { kind: 'save' }
  | { kind: 'variables'; set: VariableSet }
  | { kind: 'export'; name: string; content: Exportable };

export interface SaveChoices {
  name: string;
  /** An id, or the name of a collection to make. */
  collection: { id: string } | { name: string };
  keepsCredentials: boolean;
}

/** The request editor: the requests that are open, and the ways of opening and keeping others. */
export class RequestDesk {
  open = $state.raw([new OpenRequest(newRequest())]);
  current = $state.raw(this.open[0]!);
  dialog = $state.raw<DeskDialog>();
  reports = $state.raw<ImportReport[]>([]);
  /** Files that could not be imported. */
  refusals = $state.raw<{ file: File; error: unknown }[]>([]);
  error = $state<string>();
  readonly library: Library = new Library(
    (error) => (this.error = t('requests.notStored', { cause: (error as Error).message })),
    () => this.open.map(({ snapshot }) => snapshot),
  );

  get saved(): SavedRequest | undefined {
    return this.library.request(this.current.savedId);
  }

  get variables(): Variable[] {
    return this.library.variablesFor(this.saved?.collection);
  }

  get name(): string {
    return this.saved?.name ?? defaultName(this.current.request);
  }

  /** The open requests that no collection holds. */
  get unsaved(): OpenRequest[] {
    return this.open.filter(({ savedId }) => !this.library.request(savedId));
  }

  isEdited({ id, request }: SavedRequest): boolean {
    return this.open.some((open) => open.savedId === id && open.differsFrom(request));
  }

  send(): void {
    // A command that was typed, and not pasted, is read first: the user has yet to see it as a request.
    if (isCurlCommand(this.current.request.url)) return this.readTypedCommand();
    void this.current.send(this.variables);
  }

  openNew(): void {
    this.#show(new OpenRequest(newRequest()));
  }

  openSent(sent: SentRequest): void {
    const open = new OpenRequest(editSent(sent));
    open.previous = sent.response;
    open.bodyIsInexact = sent.bodyIsInexact === true;
    this.#show(open);
  }

  /** A request that is already open keeps its edits and its response. */
  openSaved({ id, request }: SavedRequest): void {
    this.#show(this.open.find(({ savedId }) => savedId === id) ?? new OpenRequest(request, id));
  }

  /** Opens a cURL command or a URL as a request of its own. Gives whether the text was either. */
  openText(text: string): boolean {
    if (/^\s*https?:\/\/\S+\s*$/i.test(text)) {
      this.#show(new OpenRequest(newRequest({ url: text.trim() })));
      return true;
    }
    if (!isCurlCommand(text)) return false;
    try {
      const { request, skipped } = readCurl(text);
      this.#show(Object.assign(new OpenRequest(request), { skipped }));
    } catch (error) {
      this.current.error = error;
    }
    return true;
  }

  readTypedCommand(): void {
    const typed = this.current;
    const command = typed.request.url;
    if (!isCurlCommand(command)) return;
    typed.request.url = '';
    this.openText(command);
    if (this.current === typed) typed.request.url = command;
  }

  close(closed: OpenRequest): void {
    closed.cancel();
    const others = this.open.filter((open) => open !== closed);
    this.open = others.length > 0 ? others : [new OpenRequest(newRequest())];
    if (this.current === closed) this.current = this.open.at(-1)!;
  }

  async delete(id: string): Promise<void> {
    const ids = [id, ...this.library.requestsIn(id).map((request) => request.id)];
    await this.library.delete(id);
    for (const open of this.open) {
      const { savedId = '' } = open;
      if (ids.includes(savedId) && !this.library.request(savedId)) this.close(open);
    }
  }

  async save({ name, collection, keepsCredentials }: SaveChoices, asCopy = false): Promise<void> {
    const { library, current } = this;
    const made = 'name' in collection ? [library.newSet('collection', collection.name)] : [];
    const collectionId = 'id' in collection ? collection.id : made[0]!.id;
    const fresh = library.newRequest(name, collectionId, current.snapshot);
    const { id, order } = (!asCopy && this.saved) || fresh;
    current.savedId = id;
    this.error = undefined;
    await library.put([...made, { ...fresh, id, order, keepsCredentials }]);
  }

  /** Opens the chosen environment, or a new one, with a row for each of the names that it lacks. */
  editEnvironment(names: string[] = [], isNew = false): void {
    const { library } = this;
    const set =
      (!isNew && library.environment) || library.newSet('environment', t('requests.environment'));
    const added = names.filter((name) => !set.variables.some((it) => it.name === name));
    const variables = [...set.variables, ...added.map((name) => entry(name, '', false))];
    this.dialog = { kind: 'variables', set: { ...set, variables } };
  }

  exportCurrent(): void {
    const requests = [{ name: this.name, request: this.current.snapshot }];
    const content = { requests, variables: this.variables };
    this.dialog = { kind: 'export', name: this.saved?.name ?? 'request', content };
  }

  exportCollection({ id, name }: VariableSet): void {
    const { library } = this;
    const content = { requests: library.requestsIn(id), variables: library.variablesFor(id) };
    this.dialog = { kind: 'export', name, content };
  }

  async importFiles(files: File[]): Promise<void> {
    const { importFile } = await import('@/lib/requests/files/import-file');
    this.refusals = [];
    this.error = undefined;
    this.reports = [];
    for (const file of files) {
      try {
        const imported = await importFile(file);
        await this.#add({ file, items: this.library.itemsOf(imported), skipped: imported.skipped });
      } catch (error) {
        this.refusals = [...this.refusals, { file, error }];
      }
    }
  }

  /** Stores the credentials of an import, which until then last as long as the tab. */
  async keepCredentials(report: ImportReport): Promise<void> {
    const { collections, environments } = this.library;
    const items = report.items.flatMap(({ id }): Saved[] => {
      const item = [...collections, ...environments].find((it) => it.id === id);
      const latest = item ?? this.library.request(id);
      return latest ? [{ ...latest, keepsCredentials: true }] : [];
    });
    await this.library.put(items);
  }

  async #add(report: ImportReport): Promise<void> {
    const [set, first] = report.items;
    await this.library.put(report.items);
    if (set.kind === 'environment') this.library.choose(set.id);
    if (first) this.openSaved(first);
    this.reports = [...this.reports, report];
  }

  /** A request in which nothing was typed gives way to the new one. */
  #show(shown: OpenRequest): void {
    const blank = newRequest();
    const kept = this.open.filter(
      (open) => open === shown || open.savedId || open.differsFrom(blank),
    );
    this.open = kept.includes(shown) ? kept : [...kept, shown];
    this.current = shown;
  }
}
