import { JOB_PORT } from '../addresses';
import { openChannel } from '../channel';
import type { FromJob, JobName, JobParams, JobReport, JobResult, ToJob } from './registry';

export interface JobOptions<Name extends JobName> {
  /** Aborting ends the job's worker, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onReport?: (report: JobReport<Name>) => void;
}

/** Runs a job of `registry.ts` in a worker of its own. Works in content scripts and extension pages. */
export function runJob<Name extends JobName>(
  name: Name,
  params: JobParams<Name>,
  { signal, onReport }: JobOptions<Name> = {},
): Promise<JobResult<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const channel = openChannel<ToJob, FromJob>(JOB_PORT, (message) => {
      if (message.type === 'report') return onReport?.(message.report as JobReport<Name>);
      signal?.removeEventListener('abort', abort);
      channel.close();
      if (message.type === 'result') resolve(message.result as JobResult<Name>);
      else reject(new Error(message.cause));
    });
    function abort(): void {
      channel.close();
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', abort);
    channel.send({ name, params });
  });
}
