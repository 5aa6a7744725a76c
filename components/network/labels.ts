import { fileNameOf } from '@/lib/capture/response';
import { hasErrors, operationsOf } from '@/lib/network/graphql';
import type { RecordedRequest } from '@/lib/network/request';
import { t } from '@/lib/i18n/messages';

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

export function describeTime(milliseconds: number): string {
  if (milliseconds < 1000)
    return t('network.milliseconds', { count: Math.max(0, Math.round(milliseconds)) });
  return t('network.seconds', { count: Math.round(milliseconds / 100) / 10 });
}

/** A HAR file may hold any text as a URL. */
export function fileNameFor({ url }: RecordedRequest): string {
  return /^(https?|file):/.test(url) && URL.canParse(url) ? fileNameOf(url) : 'response.json';
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
