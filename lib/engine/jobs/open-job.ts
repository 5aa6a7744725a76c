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
} from './registry';

/** Answering these changes what a job's worker holds. */
const LASTING_QUESTIONS = ['unfold', 'place', 'allColumns', 'finish'];

type Asked = Partial<PromiseWithResolvers<unknown>> & { message: ToJob };

/** A job that has run, and whose worker still holds what it made. */
export interface OpenJob<Name extends JobName> {
  result: JobResult<Name>;
  ask<Question extends JobQuestionName<Name>>(
    question: Question,
    params: JobQuestion<Name, Question>,
  ): Promise<JobAnswer<Name, Question>>;
}

/**
 * Like `runJob`, but the worker stays to answer questions until the signal aborts or it faults.
 * In a page that returns from the back/forward cache, the job runs again before it answers.
 */
export async function openJob<Name extends JobName>(
  name: Name,
  params: JobParams<Name>,
  { signal, onReport }: JobOptions<Name> & { signal: AbortSignal },
): Promise<OpenJob<Name>> {
  signal.throwIfAborted();
  // The worker replies in the order in which it was asked.
  const waiting: Asked[] = [];
  /** What has made the worker as it is. */
  const history: ToJob[] = [];
  let ended: { reason: unknown } | undefined;
  let running = false;
  let channel = openChannel<ToJob, FromJob>(JOB_PORT, receive);

  function receive(message: FromJob): void {
    if (message.type === 'report') onReport?.(message.report as JobReport<Name>);
    else if (message.type === 'result') settle(message.result);
    else if (message.resumed) runAgain();
    else end(new Error(message.cause));
  }

  function settle(result: unknown): void {
    const asked = waiting.shift();
    if (!asked) return;
    const { question } = asked.message;
    if (!question || LASTING_QUESTIONS.includes(question)) history.push(asked.message);
    if (running) for (const { message } of waiting) channel.send(message);
    running = false;
    asked.resolve?.(result);
  }

  function runAgain(): void {
    channel.close();
    channel = openChannel<ToJob, FromJob>(JOB_PORT, receive);
    waiting.unshift(...history.splice(0).map((message) => ({ message })));
    // Questions wait until the job has run.
    running = true;
    channel.send(waiting[0]!.message);
  }

  function end(reason: unknown): void {
    if (ended) return;
    ended = { reason };
    channel.close();
    for (const reply of waiting.splice(0)) reply.reject?.(reason);
  }

  function send<Reply>(message: ToJob): Promise<Reply> {
    if (ended) return Promise.reject(ended.reason);
    const reply = Promise.withResolvers<unknown>();
    waiting.push({ ...reply, message });
    if (!running) channel.send(message);
    return reply.promise as Promise<Reply>;
  }

  signal.addEventListener('abort', () => end(signal.reason));
  return {
    result: await send<JobResult<Name>>({ name, params }),
    ask: (question, asked) => send({ name, question, params: asked }),
  };
}
