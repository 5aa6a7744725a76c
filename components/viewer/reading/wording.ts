import { mediaTypeOf, type Hints } from '@/lib/decode/format';
import { isMarkup, isTagMarkup } from '@/lib/decode/markup';
import type { Failure } from '@/lib/engine/jobs/decode-result';
import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import type { Reading } from '@/lib/viewer/reading';

/** These are JSON but for some places, which are listed. Other formats never meant to be JSON. */
const NEAR_JSON = ['xssi', 'jsonp', 'jsonc', 'json-nan', 'json5', 'concatenated'];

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
export function labelOf({ format, badRecords = [] }: Reading): string {
  if (isMarkup(format)) return '';
  const name = formatName(format);
  if (badRecords.length > 0) return t('reading.badRecords', { name, count: badRecords.length });
  if (format === 'json' || format === 'json-lines') return '';
  const isNearJson = NEAR_JSON.includes(format) || format === 'stray-text';
  return t(isNearJson ? 'reading.notStrict' : 'reading.converted', { name });
}

/** Whether the text is in a format that JSON's rules say nothing about, such as YAML or a log. */
export function hasOwnRules({ format }: Reading): boolean {
  return !['json', 'json-lines', 'unknown', ...NEAR_JSON].includes(format) && !isTagMarkup(format);
}

export function describeFailure(
  { format }: Pick<Reading, 'format'>,
  failure: Failure,
): [string, string] {
  const { code, start, line, column = 1, values = {} } = failure;
  const name = formatName(format);
  const size = formatSize(Number(values.limit ?? 0));
  const text = t(`finding.${code}` as MessageId, { size, ...values });
  // An input that is too large is not invalid.
  const isRefusal = code.endsWith('-too-large') || code === 'storage-full';
  if (format === 'unknown' || format === 'binary' || isRefusal)
    return [t('reading.unreadable'), text];
  if (line) return [t('reading.failedAtLine', { name, line, column }), text];
  return [t('reading.failedAtByte', { name, offset: start }), text];
}

export function expectsJson(hints: Hints = {}): boolean {
  return mediaTypeOf(hints).includes('json') || /\.json$/i.test(hints.fileName ?? '');
}
