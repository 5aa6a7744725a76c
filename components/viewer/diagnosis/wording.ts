import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import type { Finding } from '@/lib/decode/finding';
import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import { english } from '@/lib/i18n/catalogs/en';

export function sentenceOf({ code, values }: Finding): string {
  const size = formatSize(Number(values?.limit ?? 0));
  return t(`finding.${code}` as MessageId, values && { size, ...values });
}

export function fixOf({ code, values }: Finding): string {
  const id = `finding.${code}.fix`;
  return id in english ? t(id as MessageId, values) : '';
}

export function headingOf({ line, column }: LocatedFinding): string {
  return t('problem.heading', { line, column });
}

export function summaryOf(findings: readonly Finding[]): string {
  const counts = { errors: 0, warnings: 0, notes: 0, remarks: 0 };
  for (const { severity, code } of findings) {
    if (severity !== 'note') counts[`${severity}s`]++;
    else counts[code.startsWith('dialect-') ? 'notes' : 'remarks']++;
  }
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => t(`diagnosis.${kind as keyof typeof counts}`, { count }))
    .join(' · ');
}
