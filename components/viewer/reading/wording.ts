import { mediaTypeOf, type Hints } from '@/lib/decode/format';
import { isMarkup } from '@/lib/decode/markup';
import type { Failure } from '@/lib/engine/jobs/decode';
import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import type { Reading } from '@/lib/viewer/reading';

export function formatName(format: string): string {
  return t(`format.${format}` as MessageId);
}

export function encodingName(name: string): string {
  return /^(utf|iso|euc|gb|koi)/.test(name)
    ? name.toUpperCase()
    : name.replace(/^./, (first) => first.toUpperCase()).replace('_jis', '_JIS');
}

/** For the status line. Until there is a reading, the body is taken for JSON. */
export function summaryOf(reading: Reading | undefined, records: number): string {
  const { format = records > 1 ? 'json-lines' : 'json', encoding, gzip } = reading ?? {};
  const plainUtf8 = encoding?.name === 'utf-8' && encoding.source !== 'choice';
  return [
    formatName(format),
    records > 1 && t('reading.records', { records }),
    encoding && !plainUtf8 && encodingName(encoding.name),
    gzip && t('reading.gzip'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Says that the tree is not the input itself. */
export function labelOf({ format, binary, badRecords = [], converted }: Reading): string {
  if (isMarkup(format)) return '';
  const name = formatName(format);
  if (badRecords.length > 0) return t('reading.badRecords', { name, count: badRecords.length });
  if (format === 'json' || format === 'json-lines') return '';
  const isData = binary || !converted || format === 'csv' || format === 'tsv';
  return t(isData ? 'reading.converted' : 'reading.notStrict', { name });
}

export function describeFailure(
  { format }: Pick<Reading, 'format'>,
  failure: Failure,
): [string, string] {
  const { code, start, line, column = 1, values = {} } = failure;
  const name = formatName(format);
  const size = formatSize(Number(values.limit ?? 0));
  const text = t(`finding.${code}` as MessageId, { size, ...values });
  if (format === 'unknown' || format === 'binary') return [t('reading.unreadable'), text];
  if (line) return [t('reading.failedAtLine', { name, line, column }), text];
  return [t('reading.failedAtByte', { name, offset: start }), text];
}

export function expectsJson(hints: Hints = {}): boolean {
  return mediaTypeOf(hints).includes('json') || /\.json$/i.test(hints.fileName ?? '');
}
