import { browser } from '@/lib/browser/api';
import {
  DRAFT_VERSION,
  newestFirst,
  type DraftContent,
  type DraftEntry,
} from '@/lib/storage/draft-format';
import { openDraftIds } from '@/lib/storage/draft-lock';
import { DraftStore, newPlace, type DraftPlace } from '@/lib/storage/drafts';
import { updateSettings, watchSettings } from '@/lib/settings/store';

/** In sessionStorage, which is the tab's own and outlives a reload. */
const TAB_DRAFT = 'draft';

/** The drafts that this tab can offer, and whether new ones are stored. */
export class DraftShelf {
  readonly incognito = browser.extension.inIncognitoContext === true;
  autosaves = $state(false);
  /** The settings cannot be read. They may forbid autosave, so it is off. */
  locked = $state(false);
  stored = $state.raw<DraftEntry[]>([]);
  /** Edits that could not be stored before something else was opened. They end with the tab. */
  inMemory = $state.raw<DraftEntry[]>([]);

  readonly #store = new DraftStore();
  readonly #report: (error: unknown) => void;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  get entries(): DraftEntry[] {
    return [...this.inMemory, ...this.stored].sort(newestFirst);
  }

  /** `onAutosave` is called each time that autosave comes on, by a switch in any tab. */
  async start(onAutosave: () => void): Promise<void> {
    if (this.incognito) return;
    this.#store.onChange(() => void this.#refresh());
    const watching = watchSettings(({ settings, problem }) => {
      const wasOn = this.autosaves;
      this.locked = problem !== undefined;
      this.autosaves = settings.autosave && !this.locked;
      if (this.autosaves && !wasOn) onAutosave();
    });
    await Promise.all([watching, this.#refresh()]);
  }

  /** The draft that this tab had before a reload, or else the latest that no tab has open. */
  async toResume(): Promise<DraftEntry | undefined> {
    const own = sessionStorage.getItem(TAB_DRAFT);
    if (own !== null) return this.stored.find(({ id }) => id === own);
    const taken = await openDraftIds();
    return this.stored.find(({ id, draft }) => draft && !taken.includes(id));
  }

  resumeWith(id: string): void {
    if (!this.incognito) sessionStorage.setItem(TAB_DRAFT, id);
  }

  async setAutosave(autosave: boolean): Promise<void> {
    await updateSettings((settings) => ({ ...settings, autosave })).catch(this.#report);
  }

  async save(known: DraftPlace, content: DraftContent): Promise<DraftPlace> {
    const place = await this.#store.save(known, content);
    this.resumeWith(place.id);
    await this.#refresh();
    return place;
  }

  keepInMemory(content: DraftContent): void {
    const { id, revision } = newPlace();
    const draft = { ...content, version: DRAFT_VERSION, savedAt: Date.now(), revision } as const;
    if (content.body.size > 0) this.inMemory = [...this.inMemory, { id, draft }];
  }

  /** Deletes one draft, or with no id all of them. */
  async delete(id?: string): Promise<void> {
    this.inMemory = this.inMemory.filter((entry) => id !== undefined && entry.id !== id);
    if (this.incognito) return;
    await this.#store.delete(id).catch(this.#report);
    await this.#refresh();
  }

  async #refresh(): Promise<void> {
    try {
      this.stored = await this.#store.list();
    } catch (error) {
      this.#report(error);
    }
  }
}
