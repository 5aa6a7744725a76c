import type { Chunks } from '../decode/chunks';
import { DecodeError } from '../decode/finding';
import { MAX_OUTPUT } from '../decode/json-writer';

// A spool is a folder in the extension's private file system, for what a large input is unpacked or
// converted to. Chrome would keep the first gigabytes of a Blob in memory. The page that shows the
// files holds a lock of the folder's name, and the engine deletes each folder whose lock is free.

const PREFIX = 'spool-';
/** By then a worker that was ended has closed its files, and a closed page has lost its locks. */
const SWEEP_DELAY_MS = 2000;

/** Workers have it; the DOM's type library does not declare it. */
interface WritableHandle extends FileSystemFileHandle {
  createSyncAccessHandle(): Promise<{ write(bytes: Uint8Array): number; close(): void }>;
}

let sweepTimer: ReturnType<typeof setTimeout> | undefined;

/** For the engine, whenever a page may have let go of a spool. */
export function sweepSpoolsSoon(): void {
  clearTimeout(sweepTimer);
  sweepTimer = setTimeout(() => void sweep().catch(console.warn), SWEEP_DELAY_MS);
}

async function sweep(): Promise<void> {
  const root = await navigator.storage.getDirectory();
  for (const name of await Array.fromAsync(root.keys())) {
    if (!name.startsWith(PREFIX)) continue;
    await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
      if (lock) await root.removeEntry(name, { recursive: true });
    });
  }
}

/** For an extension page. The spool of this name is kept until `release` is called or the page goes. */
export function holdSpool(): Promise<{ name: string; release: () => void }> {
  const name = PREFIX + crypto.randomUUID();
  return new Promise((resolve, reject) => {
    const hold = (): Promise<void> => new Promise((release) => resolve({ name, release }));
    navigator.locks.request(name, hold).catch(reject);
  });
}

/** How many bytes a spool can still take. Without one, that is what memory is allowed to. */
export async function roomIn(spool: string | undefined): Promise<number> {
  if (spool === undefined) return MAX_OUTPUT;
  const { quota = Infinity, usage = 0 } = await navigator.storage.estimate();
  return quota - usage;
}

/** For a job's worker. Writes a stream to a file in the spool, or without one to a Blob. */
export async function writeToSpool(spool: string | undefined, chunks: Chunks): Promise<Blob> {
  if (spool === undefined) return collect(chunks);
  const root = await navigator.storage.getDirectory();
  const folder = await root.getDirectoryHandle(spool, { create: true });
  const handle = await folder.getFileHandle(crypto.randomUUID(), { create: true });
  const file = await (handle as WritableHandle).createSyncAccessHandle();
  let size = 0;
  try {
    for await (const chunk of chunks) {
      if (!writesAll(file, chunk)) throw new DecodeError('storage-full', 0, { limit: size });
      size += chunk.length;
    }
  } catch (error) {
    file.close();
    await folder.removeEntry(handle.name);
    throw error;
  }
  file.close();
  return handle.getFile();
}

function writesAll(file: { write(bytes: Uint8Array): number }, chunk: Uint8Array): boolean {
  try {
    return file.write(chunk) === chunk.length;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'QuotaExceededError') return false;
    throw error;
  }
}

async function collect(chunks: Chunks): Promise<Blob> {
  const parts: Blob[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_OUTPUT) throw new DecodeError('output-too-large', 0);
    parts.push(new Blob([chunk as BlobPart]));
  }
  return new Blob(parts);
}
