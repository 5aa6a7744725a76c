import { runJob } from '@/lib/engine/jobs/client';
import { openJob, type OpenJob } from '@/lib/engine/jobs/open-job';
import type { JobName, JobParams, JobResult } from '@/lib/engine/jobs/registry';
import { formatSize, t } from '@/lib/i18n/messages';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';

/** A tool's latest job: its progress, and why it gave no result. Starting one cancels the last. */
export class JobRun {
  phase = $state<'idle' | 'running' | 'cancelled'>('idle');
  /** From 0 to 1, where the job reports it as a number. */
  progress = $state<number>();
  failure = $state<string>();
  #running: AbortController | undefined;

  /** Gives undefined if the job was cancelled, replaced or failed. Preparing `params` is part of it. */
  start<Name extends JobName>(
    name: Name,
    params: JobParams<Name> | (() => Promise<JobParams<Name>>),
  ): Promise<JobResult<Name> | undefined> {
    return this.#follow<JobResult<Name>>((options) => {
      if (typeof params !== 'function') return runJob(name, params, options);
      return params().then<JobResult<Name>>((prepared) => runJob(name, prepared, options));
    });
  }

  /** Like `start`, but the job stays to answer questions until the next `reset`. */
  open<Name extends JobName>(
    name: Name,
    params: JobParams<Name> | (() => Promise<JobParams<Name>>),
  ): Promise<OpenJob<Name> | undefined> {
    return this.#follow<OpenJob<Name>>((options) => {
      if (typeof params !== 'function') return openJob(name, params, options);
      return params().then((prepared) => openJob(name, prepared, options));
    });
  }

  async #follow<Result>(
    begin: (options: {
      signal: AbortSignal;
      onReport: (report: unknown) => void;
    }) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.reset();
    const { signal } = (this.#running = new AbortController());
    this.phase = 'running';
    const onReport = (report: unknown): void => {
      if (typeof report === 'number') this.progress = report;
    };
    try {
      return await begin({ signal, onReport });
    } catch (error) {
      if (!signal.aborted) this.failure = t('tools.failed', { cause: (error as Error).message });
      return undefined;
    } finally {
      if (!signal.aborted) this.phase = 'idle';
    }
  }

  /** For a tool that holds its input as objects. True, with the reason shown, if it is too big. */
  refuses(size: number, limit = MAX_HELD_BYTES): boolean {
    if (size <= limit) return false;
    this.reset();
    this.failure = t('tools.tooBig', { size: formatSize(size), limit: formatSize(limit) });
    return true;
  }

  cancel(): void {
    this.reset();
    this.phase = 'cancelled';
  }

  reset(): void {
    this.#running?.abort();
    this.phase = 'idle';
    this.progress = this.failure = undefined;
  }
}
