// Chrome has these; the DOM's type library does not declare them.
declare const showOpenFilePicker: () => Promise<FileSystemFileHandle[]>;
type AskingHandle = FileSystemFileHandle & {
  queryPermission(): Promise<PermissionState>;
  requestPermission(): Promise<PermissionState>;
};
type DroppedItem = DataTransferItem & {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
};

export type Obstacle = 'denied' | 'missing' | 'unreadable';

const OBSTACLES: Record<string, Obstacle> = {
  NotAllowedError: 'denied',
  SecurityError: 'denied',
  NotFoundError: 'missing',
  TypeMismatchError: 'missing',
  NotReadableError: 'unreadable',
};

/** Undefined if the user cancels. Rejects where this picker is absent or forbidden. */
export async function pickHandle(): Promise<FileSystemFileHandle | undefined> {
  try {
    return (await showOpenFilePicker())[0];
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

/** The first dropped file's handle, if it has one. Call it before the event has ended. */
export async function droppedHandle(data: DataTransfer): Promise<FileSystemFileHandle | undefined> {
  const item: DroppedItem | undefined = [...data.items].find(({ kind }) => kind === 'file');
  const handle = await item?.getAsFileSystemHandle?.().catch(() => null);
  return handle instanceof FileSystemFileHandle ? handle : undefined;
}

/** The file as it is now. Chrome asks the user first, unless it still has their permission. */
export async function fileOf(handle: FileSystemFileHandle, onAsk: () => void): Promise<File> {
  const asking = handle as AskingHandle;
  let permission = await asking.queryPermission();
  if (permission === 'prompt') {
    onAsk();
    permission = await asking.requestPermission();
  }
  if (permission !== 'granted') throw new DOMException(permission, 'NotAllowedError');
  return handle.getFile();
}

/** Why a file could not be read, if the error is one of the file system's. */
export function obstacleOf(error: unknown): Obstacle | undefined {
  return error instanceof DOMException ? OBSTACLES[error.name] : undefined;
}
