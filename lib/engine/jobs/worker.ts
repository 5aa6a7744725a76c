import { holdLifeline } from '../lifeline';
import { JOBS, type FromJob, type ToJob } from './registry';

/** A worker that has had no job for this long is a spare one, and loads what most jobs need. */
const SPARE_AFTER_MS = 50;

let answers: Record<string, (params: never) => unknown> | undefined;

function send(message: FromJob): void {
  self.postMessage(message);
}

holdLifeline();
const preparing = setTimeout(() => void JOBS.query(), SPARE_AFTER_MS);

self.onmessage = async ({ data }: MessageEvent<ToJob>): Promise<void> => {
  clearTimeout(preparing);
  try {
    if (data.question) {
      return send({ type: 'result', result: answers![data.question]!(data.params as never) });
    }
    const job = await JOBS[data.name]();
    if ('answers' in job) answers = job.answers;
    const result = await job.run(data.params as never, (report: unknown) =>
      send({ type: 'report', report }),
    );
    send({ type: 'result', result });
  } catch (error) {
    send({ type: 'fault', cause: error instanceof Error ? error.message : String(error) });
  }
};
