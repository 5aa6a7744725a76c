import { JOB_PORT } from '../addresses';
import { openChannel } from '../channel';
import type { JobOptions } from './client';
import type {
  FromJob,
  JobAnswer,
  JobName,
  JobParams,
  JobQuestion,
  JobQuestionName,
  JobReport,
  JobResult,
  ToJob,
} from './table';

/** A job that has run, and whose worker still holds what it made. */
export interface OpenJob<Name extends JobName> {
  result: JobResult<Name>;
  ask<Question extends JobQuestionName<Name>>(
    question: Question,
    params: JobQuestion<Name, Question>,
  ): Promise<JobAnswer<Name, Question>>;
}

/** Like `runJob`, but the worker stays to answer questions until the signal aborts or it faults. */
export async function openJob<Name extends JobName>(
  name: Name,
  params: JobParams<Name>,
  { signal, onReport }: JobOptions<Name> & { signal: AbortSignal },
): Promise<OpenJob<Name>> {
  signal.throwIfAborted();
  // The worker replies in the order in which it was asked.
  const waiting: PromiseWithResolvers<unknown>[] = [];
  let ended: { reason: unknown } | undefined;

  const channel = openChannel<ToJob, FromJob>(JOB_PORT, (message) => {
    if (message.type === 'report') onReport?.(message.report as JobReport<Name>);
    else if (message.type === 'result') waiting.shift()?.resolve(message.result);
    else end(new Error(message.cause));
  });

  function end(reason: unknown): void {
    if (ended) return;
    ended = { reason };
    channel.close();
    for (const reply of waiting.splice(0)) reply.reject(reason);
  }

  function send<Reply>(message: ToJob): Promise<Reply> {
    if (ended) return Promise.reject(ended.reason);
    const reply = Promise.withResolvers<unknown>();
    waiting.push(reply);
    channel.send(message);
    return reply.promise as Promise<Reply>;
  }

  signal.addEventListener('abort', () => end(signal.reason));
  return {
    result: await send<JobResult<Name>>({ name, params }),
    ask: (question, asked) => send({ name, question, params: asked }),
  };
}
