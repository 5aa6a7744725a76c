import { PACK_VERSION } from '@/lib/document/sparse-index';
import { isAbort, whenState, type JsonDocument } from '@/lib/engine/json-document';
import { digestOf, isSameVersion } from '@/lib/storage/file-identity';
import { t } from '@/lib/i18n/messages';
import { RecentStore } from '@/lib/storage/recent-files';
import {
  RECENT_VERSION,
  type RecentEntry,
  type RecentFile,
  type StoredIndex,
} from '@/lib/storage/recent-format';
import type { DiskFile } from './disk-file.svelte';
import type { DraftShelf } from './draft-shelf.svelte';

type Readable = RecentEntry & { file: RecentFile };

/** The files that were opened before, with their indexes. Its failures never stop a file opening. */
export class RecentShelf {
  entries = $state.raw<RecentEntry[]>([]);
  warning = $state<string>();
  /** The entry of the file that was opened last. */
  current = $state.raw<{ id: string; file: DiskFile }>();

  readonly #store = new RecentStore();
  readonly #drafts: DraftShelf;
  #started: Promise<void> | undefined;

  constructor(drafts: DraftShelf) {
    this.#drafts = drafts;
  }

  get storedBytes(): number {
    return this.entries.reduce((sum, { file }) => sum + (file?.index?.packed.size ?? 0), 0);
  }

  start(): void {
    if (this.#drafts.incognito) return;
    this.#store.onChange(() => void this.#refresh());
    this.#started = this.#refresh();
  }

  /** Gives a file the index that was stored for it, if that is of the same bytes and is intact. */
  async recall(opened: DiskFile): Promise<void> {
    this.warning = undefined;
    if (opened.isCopied) return;
    await this.#started;
    const namesakes = this.#namesakesOf(opened).filter(({ file }) => file.index);
    const index = versionAmong(namesakes, opened)?.file.index;
    if (!index) {
      if (await entryAtSamePlace(namesakes, opened)) opened.recalled = 'changed';
    } else if (index.packVersion === PACK_VERSION) {
      const isIntact = (await digestOf(index.packed).catch(() => undefined)) === index.digest;
      opened.recalled = isIntact ? 'unchanged' : 'damaged';
      if (isIntact) opened.index = { packed: index.packed, problem: index.problem };
    }
  }

  /** Lists a file now, and adds its index once `indexed` has been through all of it. */
  async remember(opened: DiskFile, indexed?: JsonDocument): Promise<void> {
    if (!this.#drafts.autosaves) return;
    try {
      await this.#started;
      const namesakes = this.#namesakesOf(opened);
      const sameVersion = versionAmong(namesakes, opened);
      const earlier =
        sameVersion ??
        (await entryAtSamePlace(namesakes, opened)) ??
        namesakes.find(({ file }) => !file.handle && indexed);
      const id = earlier?.id ?? crypto.randomUUID();
      const record: RecentFile = {
        version: RECENT_VERSION,
        name: opened.name,
        openedAt: Date.now(),
        identity: opened.identity,
        handle: (await opened.handle) ?? earlier?.file.handle,
        index: opened.index && sameVersion?.file.index,
      };
      this.current = { id, file: opened };
      if (record.handle || record.index) await this.#save(id, record);
      if (!indexed || opened.index) return;
      const index = await indexOf(indexed);
      // The file may have been written to during the pass, or forgotten by the user.
      const isWanted = (await opened.check()) && this.current?.id === id;
      if (isWanted && this.#drafts.autosaves) await this.#save(id, { ...record, index });
    } catch (error) {
      if (indexed?.state.failure === undefined && !isAbort(error)) this.#warn(error);
    }
  }

  /** Forgets one file, or with no id all of them. */
  async forget(id?: string): Promise<void> {
    if (id === undefined || id === this.current?.id) this.current = undefined;
    await this.#store.delete(id).catch((error: unknown) => this.#warn(error));
    await this.#refresh();
  }

  #namesakesOf({ name }: DiskFile): Readable[] {
    return this.entries.filter((entry): entry is Readable => entry.file?.name === name);
  }

  async #save(id: string, record: RecentFile): Promise<void> {
    await this.#store.save(id, record);
    await this.#refresh();
  }

  async #refresh(): Promise<void> {
    try {
      this.entries = await this.#store.list();
    } catch (error) {
      this.#warn(error);
    }
  }

  #warn(error: unknown): void {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    const isFull = name === 'QuotaExceededError';
    this.warning = isFull ? t('recent.storageFull') : t('recent.failed', { cause: message });
  }
}

function versionAmong(entries: Readable[], { identity }: DiskFile): Readable | undefined {
  return entries.find(({ file }) => isSameVersion(file.identity, identity));
}

async function entryAtSamePlace(
  entries: Readable[],
  opened: DiskFile,
): Promise<Readable | undefined> {
  for (const entry of entries) {
    const [ours, theirs] = [await opened.handle, entry.file.handle];
    if (ours && theirs && (await ours.isSameEntry(theirs).catch(() => false))) return entry;
  }
  return undefined;
}

/** Never settles for a document that is closed before its end. */
async function indexOf(indexed: JsonDocument): Promise<StoredIndex> {
  await whenState(indexed, ({ complete }) => complete);
  const packed = await indexed.request('index', {});
  const { problem } = indexed.state;
  return { packVersion: PACK_VERSION, packed, digest: await digestOf(packed), problem };
}
