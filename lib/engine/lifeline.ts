/**
 * A worker that ends without an error fires no event. So it holds a lock for as long as it lives,
 * and its owner waits for that lock.
 */
interface Lifeline {
  type: 'lifeline';
  lock: string;
}

/** For a worker, as it starts. */
export function holdLifeline(): void {
  const lock = crypto.randomUUID();
  void navigator.locks.request(lock, () => {
    self.postMessage({ type: 'lifeline', lock } satisfies Lifeline);
    return new Promise(() => {});
  });
}

/** For the owner, before it adds other listeners: makes the worker's end an `error` event. */
export function watchLifeline(worker: Worker): Worker {
  worker.addEventListener('message', (event: MessageEvent<Lifeline | { type?: undefined }>) => {
    if (event.data.type !== 'lifeline') return;
    event.stopImmediatePropagation();
    void navigator.locks.request(event.data.lock, () => {
      worker.dispatchEvent(new ErrorEvent('error', { message: 'The worker has ended.' }));
    });
  });
  return worker;
}
