import type { DraftContent } from '@/lib/storage/draft-format';
import { DraftLock } from '@/lib/storage/draft-lock';
import { newPlace, type DraftPlace } from '@/lib/storage/drafts';
import { TaskQueue } from '@/lib/viewer/task-queue';
import type { DraftShelf } from './draft-shelf.svelte';

/** Keeps one text in one draft. A write starts at once, or as soon as the last one has ended. */
export class Autosave {
  /** The latest edit, until it is on the disk. */
  unsaved = $state.raw<DraftContent>();
  failure = $state.raw<Error>();
  place: DraftPlace;

  readonly #shelf: DraftShelf;
  readonly #writes = new TaskQueue((error) => {
    this.failure = error instanceof Error ? error : new Error(String(error));
  });
  #lock: DraftLock;

  constructor(shelf: DraftShelf, place = newPlace()) {
    this.#shelf = shelf;
    this.place = $state.raw(place);
    this.#lock = new DraftLock(place.id);
  }

  note(content: DraftContent): void {
    this.unsaved = content;
    void this.save();
  }

  /** Settles when the edits so far have been tried. A failure is left in `failure`. */
  save(): Promise<void> {
    return this.#writes.run(() => this.#writeLatest());
  }

  release(): void {
    this.#lock.release();
  }

  async #writeLatest(): Promise<void> {
    const content = this.unsaved;
    if (!content || !this.#shelf.autosaves) return;
    // A draft that another tab has open is that tab's, so these edits go to a copy.
    if (await this.#lock.isHeldElsewhere()) this.#moveTo(newPlace());
    this.#moveTo(await this.#shelf.save(this.place, content));
    this.failure = undefined;
    if (this.unsaved === content) this.unsaved = undefined;
  }

  #moveTo(place: DraftPlace): void {
    if (place.id !== this.place.id) {
      this.#lock.release();
      this.#lock = new DraftLock(place.id);
    }
    this.place = place;
  }
}
