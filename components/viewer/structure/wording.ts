import { formatCount, formatSize, t, type MessageValues } from '@/lib/i18n/messages';
import type { Statistics } from '@/lib/tools/shape/shape';
import type { Oddity } from '@/lib/tools/structure/oddities';
import type { PathRow } from '@/lib/tools/structure/rows';
import type { Overview } from '@/lib/tools/structure/survey';
import { visible } from '@/lib/viewer/readable';

export interface Figure {
  label: string;
  text: string;
  /** Where `text` is rounded. */
  exact?: string;
}

export function summaryOf({ summary }: Overview): string {
  return summary.map(({ code, values }) => t(`explain.${code}`, readable(values))).join(' ');
}

/** Only the document's text is escaped: a language has invisible characters of its own. */
function readable(values: MessageValues = {}): MessageValues {
  const escaped = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? visible(value) : value,
  ]);
  return Object.fromEntries(escaped);
}

export function oddityOf({ code, values }: Oddity): string {
  return t(`oddity.${code}`, values);
}

export function lengthsOf({ lengths }: PathRow): string {
  if (!lengths) return '';
  return t(lengths.least === lengths.most ? 'structure.length' : 'structure.lengths', lengths);
}

export function figuresOf(statistics: Statistics): Figure[] {
  const { counts, keys, depth } = statistics;
  const sizes = (['size', 'prettySize', 'minifiedSize'] as const).map((name) => ({
    label: t(`statistics.${name}`),
    text: formatSize(statistics[name]),
    exact: t('statistics.bytes', { count: statistics[name] }),
  }));
  const tallies = { keys, depth, ...counts };
  const names = Object.keys(tallies) as (keyof typeof tallies)[];
  return [
    ...sizes,
    ...names.map((name) => ({ label: t(`statistics.${name}`), text: formatCount(tallies[name]) })),
  ];
}
