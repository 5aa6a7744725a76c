import { joined } from '../decode/encoding';
import { Body } from '../capture/body';
import { sendHop, type Answer, type Hop } from './hop';
import type { Outgoing } from './prepare';
import { RequestError } from './problems';
import { MAX_REDIRECTS, redirected, type Unfollowed } from './redirects';
import { tidied, type EditedRequest } from './request';

/** A response whose headers have come. Its body may still be arriving. */
export interface Received {
  hop: Hop;
  /** The hops before it, in order. */
  redirects: Hop[];
  unfollowed?: Unfollowed;
  /** A redirect led to another origin, and credentials stayed behind. */
  droppedCredentials: boolean;
  /** Why Chrome did not hand over the body. */
  bodyWithheld?: 'redirect' | 'challenge';
  body: Body;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** Milliseconds until the last hop's headers, without the time that setting the rules took. */
  waited: number;
  /** Milliseconds until the body's end. */
  ended: Promise<number>;
}

/** Each Blob is a message to the browser process, so reads that come this close are joined. */
const BATCH_MS = 30;
const BATCH_BYTES = 2 ** 22;
/** A longer delay would overflow the timer, which then fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Sends the request once, and resolves when its response begins. Throws a `RequestError`, or the
 * reason of `cancel`. Cancelling later ends the body with what has arrived.
 */
export async function sendRequest(
  outgoing: Outgoing,
  request: EditedRequest,
  cancel: AbortSignal,
): Promise<Received> {
  await checkFiles(request);
  const timeout = new AbortController();
  const seconds = request.timeoutSeconds;
  const giveUp = (): void =>
    timeout.abort(new RequestError('timeout', { seconds, host: outgoing.url.host }));
  const timer =
    seconds > 0 ? setTimeout(giveUp, Math.min(seconds * 1000, MAX_TIMER_MS)) : undefined;
  try {
    return await follow(outgoing, request, AbortSignal.any([cancel, timeout.signal]));
  } finally {
    clearTimeout(timer);
  }
}

/** A file that has changed since it was chosen would break the request off half way. */
async function checkFiles(request: EditedRequest): Promise<void> {
  const { body } = tidied(request);
  for (const { file, fileName = '' } of [body, ...body.parts.filter((part) => part.enabled)]) {
    try {
      await file?.slice(0, 1).arrayBuffer();
    } catch {
      throw new RequestError('unreadableFile', { name: fileName });
    }
  }
}

async function follow(
  first: Outgoing,
  { followsRedirects }: EditedRequest,
  signal: AbortSignal,
): Promise<Received> {
  const startedAt = Date.now();
  let waited = 0;
  const redirects: Hop[] = [];
  for (let outgoing = first; ;) {
    const answer = await sendHop(outgoing, signal);
    const { hop, sentAt, answeredAt } = answer;
    waited += answeredAt - sentAt;
    let next: Outgoing | Unfollowed | undefined;
    if (answer.body !== 'redirect' || hop.location === undefined) next = undefined;
    else if (!followsRedirects) next = 'off';
    else if (redirects.length === MAX_REDIRECTS) next = 'tooMany';
    else next = redirected(outgoing, hop.status, hop.location);

    if (typeof next === 'object') {
      redirects.push(hop);
      outgoing = next;
      continue;
    }
    const body = new Body();
    return {
      hop,
      redirects,
      unfollowed: next,
      droppedCredentials: hasCredentials(first) && !hasCredentials(outgoing),
      bodyWithheld:
        answer.body === 'redirect' || answer.body === 'challenge' ? answer.body : undefined,
      body,
      startedAt,
      waited,
      ended: readInto(body, answer.body).then(() => waited + performance.now() - answeredAt),
    };
  }
}

function hasCredentials({ sendsCookies, headers }: Outgoing): boolean {
  return sendsCookies || headers.some(({ isCredential }) => isCredential);
}

async function readInto(body: Body, stream: Answer['body']): Promise<void> {
  if (typeof stream === 'string') return body.end('complete');
  const reader = stream.getReader();
  const batch: Uint8Array<ArrayBuffer>[] = [];
  let batchSize = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    batchSize = 0;
    body.append(joined(batch.splice(0)));
  }
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      batch.push(read.value);
      batchSize += read.value.length;
      if (batchSize >= BATCH_BYTES) flush();
      else timer ??= setTimeout(flush, BATCH_MS);
      // The body has reached the limit on its size.
      if (body.ending) return await reader.cancel();
    }
    flush();
    body.end('complete');
  } catch {
    flush();
    body.end('truncated');
  }
}
