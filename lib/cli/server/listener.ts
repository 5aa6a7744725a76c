import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import { warn } from '../terminal';
import { formatSize } from '../wording';
import { MAX_BODY_BYTES, refusal, reply, type Reply } from './reply';

type Answer = (body: Uint8Array) => Promise<Reply>;

/** The HTTP side of `serve`: the route, the body's limit, and faults. */
export function formatListener(
  answer: Answer,
  log: (line: string) => void = warn,
): RequestListener {
  return async (request, response) => {
    const { status, body } = await route(request, answer).catch((error: Error) => {
      const requestId = randomUUID();
      log(`Request ${requestId} failed: ${String(error.stack ?? error).replace(/\n\s*/g, ' ')}`);
      return reply(500, { error: 'Internal server error', requestId });
    });
    response.writeHead(status, {
      'Content-Type': 'application/json; charset=utf-8',
      'Content-Length': body.length,
      'X-Content-Type-Options': 'nosniff',
      ...(status === 405 && { Allow: 'POST' }),
    });
    response.end(body);
  };
}

async function route(request: IncomingMessage, answer: Answer): Promise<Reply> {
  if (request.url?.split('?')[0] !== '/format')
    return refusal(404, 'Not found', 'Use POST /format.');
  if (request.method !== 'POST') return refusal(405, 'Method not allowed', 'Use POST /format.');
  const body = await bodyOf(request);
  if (body) return answer(body);
  return refusal(
    413,
    'Body too large',
    `The request body may be up to ${formatSize(MAX_BODY_BYTES)}.`,
  );
}

/**
 * Undefined as soon as the body proves too large. The rest is read and dropped, because many
 * clients look at the answer only once they have sent everything.
 */
function bodyOf(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return resolve(undefined);
    const parts: Buffer[] = [];
    let size = 0;
    request.on('data', (part: Buffer) => {
      size += part.length;
      if (size <= MAX_BODY_BYTES) return void parts.push(part);
      parts.length = 0;
      resolve(undefined);
    });
    request.on('end', () => resolve(Buffer.concat(parts)));
  });
}
