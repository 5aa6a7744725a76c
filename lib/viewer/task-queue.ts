type Task = () => Promise<void>;

/** Runs tasks one at a time, in order, so that each sees what the one before it left. */
export class TaskQueue {
  readonly #waiting = new Map<string, Task>();
  readonly #report: (error: unknown) => void;
  #tail = Promise.resolve();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Resolves once the task has ended or its failure has been reported. */
  run(task: Task): Promise<void> {
    this.#tail = this.#tail.then(task).catch(this.#report);
    return this.#tail;
  }

  /** Like `run`, but takes the turn of a task of the same name that has not started. */
  runLatest(name: string, task: Task): void {
    const queued = this.#waiting.has(name);
    this.#waiting.set(name, task);
    if (queued) return;
    void this.run(async () => {
      const latest = this.#waiting.get(name);
      this.#waiting.delete(name);
      await latest?.();
    });
  }
}
