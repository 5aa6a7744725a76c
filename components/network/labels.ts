import { fileNameOf } from '@/lib/capture/response';
import { nameOf } from '@/lib/network/columns';
import { hasErrors, operationsOf } from '@/lib/network/graphql';
import type { MissingReason, RecordedRequest } from '@/lib/network/request';
import { BODY_BUDGET } from '@/lib/network/request-log';
import { formatSize, t } from '@/lib/i18n/messages';

interface Label {
  /** A GraphQL request's operations, or else the end of its address. */
  name: string;
  isGraphql: boolean;
}

// Records are immutable, so what is worked out from one holds for as long as it lives.
const labels = new WeakMap<RecordedRequest, Label>();
const verdicts = new WeakMap<Blob, Promise<boolean>>();

export function labelOf(request: RecordedRequest): Label {
  let label = labels.get(request);
  if (!label) {
    const operations = operationsOf(request);
    label = { name: operations.join(', ') || nameOf(request), isGraphql: operations.length > 0 };
    labels.set(request, label);
  }
  return label;
}

export function hasGraphqlErrors(request: RecordedRequest): Promise<boolean> | false {
  const { body } = request;
  if ('missing' in body || !labelOf(request).isGraphql) return false;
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

export function describeMissing(reason: MissingReason): string {
  return t(`network.missing.${reason}`, { budget: formatSize(BODY_BUDGET) });
}

/** A HAR file may hold any text as a URL. */
export function fileNameFor({ url }: RecordedRequest): string {
  return /^(https?|file):/.test(url) && URL.canParse(url) ? fileNameOf(url) : 'response.json';
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
