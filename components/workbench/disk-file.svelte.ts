import type { JsonDocument } from '@/lib/engine/json-document';
import type { KnownIndex } from '@/lib/engine/protocol';
import { obstacleOf } from '@/lib/browser/file-handles';
import { identityOf, isSameVersion, type FileIdentity } from '@/lib/storage/file-identity';
import { EDITOR_LIMIT } from './editor-text';

const WATCH_MS = 2000;

type Handle = FileSystemFileHandle | undefined;

/**
 * A file that is open in the workbench, and whether it is still what was opened. Chrome refuses to
 * read a File whose modification time has changed, so old and new bytes are never mixed.
 */
export class DiskFile {
  readonly name: string;
  /** A small file's bytes in memory, which outlive a change on the disk, or else the File. */
  readonly body: Blob;
  readonly identity: FileIdentity;
  /** A drop gives its handle later than its file. */
  readonly handle: Promise<Handle>;
  /** What became of the index that was stored for it, if there was one. */
  recalled: 'unchanged' | 'changed' | 'damaged' | undefined;
  index: KnownIndex | undefined;
  change = $state<'changed' | 'missing'>();
  /** The engine has failed, and it is not yet known whether a change is the cause. */
  inDoubt = $state(false);

  readonly #file: File;
  readonly #watching = new AbortController();
  #indexed: JsonDocument | undefined;

  private constructor(file: File, body: Blob, identity: FileIdentity, handle: Promise<Handle>) {
    this.#file = file;
    this.name = file.name;
    this.body = body;
    this.identity = identity;
    this.handle = handle;
  }

  static async open(file: File, handle?: Promise<Handle>): Promise<DiskFile> {
    const body = file.size > EDITOR_LIMIT ? file : new Blob([await file.arrayBuffer()]);
    return new DiskFile(file, body, await identityOf(file), Promise.resolve(handle));
  }

  get isCopied(): boolean {
    return this.body !== this.#file;
  }

  /** `indexed` is the document that reads from the disk, if any. A change closes it. */
  watch(indexed?: JsonDocument): void {
    const { signal } = this.#watching;
    const timer = setInterval(() => document.hidden || void this.#glance(), WATCH_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    addEventListener('focus', () => void this.check(), { signal });
    this.#indexed = indexed;
    indexed?.subscribe(({ failure }) => {
      if (failure === undefined) return;
      this.inDoubt = true;
      void this.check().then(() => (this.inDoubt = false));
    });
  }

  /** Whether the file is as it was opened. */
  async check(): Promise<boolean> {
    const change = await identityOf(this.#file).then(
      (now) => (isSameVersion(now, this.identity) ? undefined : 'changed'),
      (error: unknown) => (obstacleOf(error) === 'missing' ? 'missing' : 'changed'),
    );
    if (!change) return true;
    this.change = change;
    this.#indexed?.close();
    // A file that is missing may be on its way back, as when an editor saves by renaming.
    if (change === 'changed') this.close();
    return false;
  }

  /** Reads one byte, which is enough for Chrome to compare the modification time. */
  async #glance(): Promise<void> {
    await this.#file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => this.check());
  }

  close(): void {
    this.#watching.abort();
  }
}
