import { runJob } from '@/lib/engine/jobs/client';
import { openJob, type OpenJob } from '@/lib/engine/jobs/open-job';
import type { JobName, JobParams, JobReport, JobResult } from '@/lib/engine/jobs/registry';
import { formatSize, t } from '@/lib/i18n/messages';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';

const NOTICEABLE_MS = 600;

/** A feature's latest job: its progress, and why it gave no result. Starting one cancels the last. */
export class JobRun {
  phase = $state<'idle' | 'running' | 'cancelled'>('idle');
  /** From 0 to 1, where the job reports it as a number. */
  progress = $state<number>();
  failure = $state<string>();
  /** What the job failed with, without the sentence around it. */
  cause = $state<string>();
  /** It has run for long enough to be worth a line that comes and goes. */
  isSlow = $state(false);
  #running: AbortController | undefined;

  /** Gives undefined if the job was cancelled, replaced or failed. Preparing `params` is part of it. */
  start<Name extends JobName>(
    name: Name,
    params: JobParams<Name> | (() => Promise<JobParams<Name>>),
    onReport?: (report: JobReport<Name>) => void,
  ): Promise<JobResult<Name> | undefined> {
    return this.#follow<JobResult<Name>>((options) => {
      if (typeof params !== 'function') return runJob(name, params, options);
      return params().then<JobResult<Name>>((prepared) => runJob(name, prepared, options));
    }, onReport);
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
    listener?: (report: never) => void,
  ): Promise<Result | undefined> {
    this.reset();
    const { signal } = (this.#running = new AbortController());
    this.phase = 'running';
    const onReport = (report: unknown): void => {
      if (typeof report === 'number') this.progress = report;
      listener?.(report as never);
    };
    const timer = setTimeout(() => signal.aborted || (this.isSlow = true), NOTICEABLE_MS);
    try {
      return await begin({ signal, onReport });
    } catch (error) {
      if (signal.aborted) return undefined;
      this.cause = (error as Error).message;
      this.failure = t('tools.failed', { cause: this.cause });
      return undefined;
    } finally {
      clearTimeout(timer);
      if (!signal.aborted) [this.phase, this.isSlow] = ['idle', false];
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
    this.isSlow = false;
    this.progress = this.failure = this.cause = undefined;
  }
}
