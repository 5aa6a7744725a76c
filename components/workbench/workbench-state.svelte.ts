import type { Handover } from '@/lib/browser/runtime-messages';
import type { Side } from '@/lib/engine/jobs/diff';
import type { DraftEntry } from '@/lib/storage/draft-format';
import type { DraftPlace } from '@/lib/storage/drafts';
import { fileOf, obstacleOf } from '@/lib/browser/file-handles';
import { t } from '@/lib/i18n/messages';
import { claimHandover, hasTicket } from '@/lib/browser/workbench';
import { holdsRequests } from '@/lib/requests/recognize';
import { TaskQueue } from '@/lib/viewer/task-queue';
import { Autosave } from './autosave.svelte';
import { CompareInputs, type CompareInput } from './compare-inputs.svelte';
import { DiskFile } from './disk-file.svelte';
import { DraftShelf } from './draft-shelf.svelte';
import { editableText } from './editor-text';
import { RecentShelf } from './recent-shelf.svelte';
import { RequestMode } from './request-mode.svelte';
import { Sheet } from './sheet.svelte';

export type SaveStatus = 'incognito' | 'off' | 'failed' | 'saving' | 'saved' | 'unsaved' | 'none';

interface Arrival {
  /** For Compare mode. */
  side?: Side;
  /** Of the first file. */
  handle?: Promise<FileSystemFileHandle | undefined>;
}

/** The workbench tab: which document it shows, and the ways of opening another. */
export class WorkbenchState {
  readonly shelf = new DraftShelf((error) => this.report(error));
  readonly recent = new RecentShelf(this.shelf);
  sheet = $state.raw<Sheet>();
  error = $state<string>();
  /** The name of a file for which Chrome is asking the user's permission. */
  asking = $state<string>();
  /** Compare mode is shown, over the sheet. */
  comparing = $state(false);
  readonly inputs = new CompareInputs();
  /** The request editor, which is also shown over the sheet. */
  readonly requests = new RequestMode();
  /** Documents open in the order they were asked for, however long each takes to read. */
  readonly #tasks = new TaskQueue((error) => this.report(error));
  /** The sheet as it last went to Compare mode, which a later edit outdates. */
  #lent: CompareInput | undefined;

  get showsSheet(): boolean {
    return !this.comparing && !this.requests.shown;
  }

  get saveStatus(): SaveStatus {
    const { shelf, sheet } = this;
    if (shelf.incognito) return 'incognito';
    if (!shelf.autosaves) return 'off';
    if (!sheet) return 'none';
    const { failure, unsaved, place } = sheet.autosave;
    if (unsaved) return failure ? 'failed' : 'saving';
    if (shelf.stored.some(({ id }) => id === place.id)) return 'saved';
    return sheet.body.size === 0 ? 'none' : 'unsaved';
  }

  /** Autosave is on, and yet closing the tab would lose an edit. */
  get wouldLoseEdits(): boolean {
    return this.saveStatus === 'failed' || (this.shelf.autosaves && this.shelf.inMemory.length > 0);
  }

  start(): void {
    this.recent.start();
    // What was typed while autosave was off is stored when it is turned on.
    void this.#tasks.run(() => this.shelf.start(() => void this.sheet?.autosave.save()));
    if (this.requests.isInAddress) this.toggleRequests();
    void this.#tasks.run(() => (hasTicket(location.hash) ? this.#receive() : this.#resume()));
    void this.#tasks.run(async () => {
      if (!this.sheet) await this.#show({ body: new Blob(), name: '' });
    });
  }

  openNew(): void {
    this.requests.hide();
    this.#open(async () => {
      await this.#show({ body: new Blob(), name: '' });
      this.shelf.resumeWith('');
    });
  }

  /** Opens the first file; in Compare mode, the first two. */
  openFiles([file, ...others]: File[], { side = this.inputs.vacant, handle }: Arrival = {}): void {
    if (!file) return;
    if (this.comparing) {
      this.error = others.length > 1 ? t('diff.twoFiles') : undefined;
      return this.inputs.setFiles(side, [file, ...others]);
    }
    const inEditor = this.requests.shown !== undefined;
    this.#open(async () => {
      if (await this.#importRequests([file, ...others], inEditor)) return;
      if (!(await this.#showFile(file, handle))) return;
      if (others.length > 0) this.error = t('workbench.oneFile', { name: file.name });
    });
  }

  /** Opens a file as it now is. Call it from a click, as Chrome may have to ask for permission. */
  openHandle(handle: FileSystemFileHandle): void {
    const asking = fileOf(handle, () => (this.asking = handle.name));
    asking
      .finally(() => (this.asking = undefined))
      .then(
        (file) => {
          this.comparing = false;
          this.openFiles([file], { handle: Promise.resolve(handle) });
        },
        (error: unknown) => this.#refuse(handle.name, error),
      );
  }

  /** Opens a file as a document, even one that holds requests. */
  viewFile(file: File): void {
    this.#open(async () => void (await this.#showFile(file)));
  }

  /** Opens a cURL command in the request editor. */
  openCommand(text: string): void {
    this.#open(async () => void (await this.requests.show()).openText(text));
  }

  toggleRequests(): void {
    if (this.requests.shown) this.requests.hide();
    else this.#open(async () => void (await this.requests.show()));
  }

  /** Text that the user has brought is a draft from the start, if the editor can take it. */
  openText(text: string): void {
    this.requests.hide();
    this.#open(async () => {
      const sheet = await this.#show({ body: new Blob([text]), name: '' });
      if (!sheet.editable.reason) sheet.keep(text);
    });
  }

  openDraft(entry: DraftEntry): void {
    this.comparing = false;
    this.requests.hide();
    if (entry.id !== this.sheet?.autosave.place.id) this.#open(() => this.#showDraft(entry));
  }

  /** Compare mode starts with the open document on the left, unless it already has something. */
  toggleCompare(): void {
    const { sheet, inputs } = this;
    this.comparing = !this.comparing;
    this.requests.hide();
    if (!this.comparing || !sheet?.body.size || (inputs.left && inputs.left !== this.#lent)) return;
    const name = sheet.name || t('workbench.fileName');
    this.#lent = inputs.left = { body: sheet.body, name, hints: { fileName: sheet.name } };
  }

  report(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    this.error = t('workbench.failed', { cause });
  }

  #open(job: () => Promise<void>): void {
    this.error = undefined;
    this.comparing = false;
    void this.#tasks.run(job);
  }

  async #receive(): Promise<void> {
    const handover = await claimHandover(location.hash);
    history.replaceState(null, '', location.pathname);
    this.shelf.resumeWith('');
    if (handover && 'request' in handover) (await this.requests.show()).openSent(handover.request);
    else if (handover?.compare) {
      this.inputs.left = { body: handover.body, name: handover.name };
      this.comparing = true;
    } else if (handover) await this.#show(handover);
    else this.error = t('workbench.handoverGone');
  }

  async #resume(): Promise<void> {
    const entry = await this.shelf.toResume();
    if (entry) await this.#showDraft(entry);
  }

  async #showDraft({ id, draft, problem }: DraftEntry): Promise<void> {
    if (!draft) {
      this.error = t(`workbench.draft.${problem}`);
      return;
    }
    const sheet = await this.#show(draft, { id, revision: draft.revision });
    this.shelf.resumeWith(id);
    if (!this.shelf.inMemory.some((entry) => entry.id === id)) return;
    await this.shelf.delete(id);
    sheet.keep(sheet.editable.text ?? '');
  }

  /** Gives whether any of the files held requests or an environment. */
  async #importRequests(files: File[], inEditor: boolean): Promise<boolean> {
    const verdicts = await Promise.all(files.map((file) => holdsRequests(file, inEditor)));
    if (!verdicts.includes(true)) return false;
    await (await this.requests.show()).importFiles(files);
    return true;
  }

  async #showFile(file: File, handle?: Arrival['handle']): Promise<boolean> {
    const opened = await DiskFile.open(file, handle).catch((error: unknown) =>
      this.#refuse(file.name, error),
    );
    if (!opened) return false;
    this.requests.hide();
    await this.recent.recall(opened);
    const { versions } = await this.#show(
      { body: opened.body, name: file.name },
      undefined,
      opened,
    );
    const indexed = opened.isCopied ? undefined : versions.viewer?.layers.received;
    opened.watch(indexed);
    void this.recent.remember(opened, indexed);
    return true;
  }

  #refuse(name: string, error: unknown): void {
    const obstacle = obstacleOf(error);
    if (obstacle) this.error = t(`recent.obstacle.${obstacle}`, { name });
    else this.report(error);
  }

  async #show(input: Handover, place?: DraftPlace, file?: DiskFile): Promise<Sheet> {
    // A draft that has grown past the limit in the editor must still open there.
    const editable = await editableText(input.body, place && Infinity);
    if (this.sheet) await this.#putAway(this.sheet);
    return (this.sheet = new Sheet(input, editable, new Autosave(this.shelf, place), file));
  }

  async #putAway(sheet: Sheet): Promise<void> {
    await sheet.autosave.save();
    if (sheet.autosave.unsaved) this.shelf.keepInMemory(sheet.autosave.unsaved);
    sheet.close();
  }
}
