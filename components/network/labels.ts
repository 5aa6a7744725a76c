import { fileNameOf } from '@/lib/capture/response';
import { hasErrors, operationsOf } from '@/lib/network/graphql';
import { isUnfinished, type RecordedRequest } from '@/lib/network/request';
import type { ResponseSummary } from '@/lib/viewer/origin';

/** What a request's messages are saved as. */
export const MESSAGES_FILE = 'messages.jsonl';

const verdicts = new WeakMap<Blob, Promise<boolean>>();

export function hasGraphqlErrors(request: RecordedRequest): Promise<boolean> | false {
  const { body } = request;
  if ('missing' in body || operationsOf(request).length === 0) return false;
  if (!verdicts.has(body))
    verdicts.set(
      body,
      hasErrors(body).catch(() => false),
    );
  return verdicts.get(body)!;
}

/** Undefined while no response has come. A HAR file may state no time. */
export function summaryOf(request: RecordedRequest): ResponseSummary | undefined {
  const { status, statusText, responseHeaders: headers, time } = request;
  if (status <= 0) return undefined;
  const isTimed = time > 0 && !isUnfinished(request);
  return { status, statusText, headers, time: isTimed ? time : undefined };
}

/** A HAR file may hold any text as a URL. */
export function fileNameFor({ url }: RecordedRequest): string {
  return /^(https?|file):/.test(url) && URL.canParse(url) ? fileNameOf(url) : 'response.json';
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
