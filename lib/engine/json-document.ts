import type { Answer, DocumentStatus, Params, RequestName } from './protocol';

export interface DocumentState extends DocumentStatus {
  /** Bytes appended so far. */
  received: number;
  /** No more bytes will be appended. */
  finished?: boolean;
  /** The body is small, and all its rows can be read before the engine has confirmed them. */
  hasAllRows?: boolean;
  /** Indexing was stopped before the end. The rows so far can be read. */
  paused?: boolean;
  /** Set when the engine could not be brought back. `body` is still whole. */
  failure?: string;
}

/** What a viewer shows: bytes that may still be arriving, and answers about them. */
export interface JsonDocument {
  readonly state: DocumentState;
  /** Every byte so far, for searches and jobs. It is the same object until more bytes arrive. */
  readonly body: Blob;
  /** `params` must be cloneable: Svelte's `$state` proxies are not. */
  request<Name extends RequestName>(name: Name, params: Params<Name>): Promise<Answer<Name>>;
  /** Calls the listener now and after every change, until the returned function is called. */
  subscribe(listener: (state: DocumentState) => void): () => void;
  setPaused(paused: boolean): void;
  /** Keeps the document answering after `close`, until the returned function is called. */
  retain(): () => void;
  /** Frees the engine's side. Requests that were not answered fail with an `AbortError`. */
  close(): void;
}

/** No more rows will come, unless the user resumes the indexing. */
export function hasEnded({ complete, problem, failure, paused }: DocumentState): boolean {
  return complete || problem !== undefined || failure !== undefined || paused === true;
}

/** Settles once the state is as wanted, or the signal aborts. */
export function whenState(
  document: JsonDocument,
  isWanted: (state: DocumentState) => unknown,
  signal?: AbortSignal,
): Promise<void> {
  let unsubscribe: () => void;
  return new Promise<void>((resolve) => {
    unsubscribe = document.subscribe((state) => isWanted(state) && resolve());
    if (signal?.aborted) resolve();
    signal?.addEventListener('abort', () => resolve());
  }).finally(() => unsubscribe());
}

/** Work that was called off is no failure to tell the user of. */
export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
