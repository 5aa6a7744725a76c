import type { PathRow } from './rows';

export interface Arrangement {
  filter: string;
  order: 'document' | 'size';
}

/** The rows whose path, pointer, type or preview contains the filter, in any case. */
export function arrange(rows: PathRow[], { filter, order }: Arrangement): PathRow[] {
  const wanted = filter.trim().toLowerCase();
  const contains = (text: string): boolean => text.toLowerCase().includes(wanted);
  const kept = rows.filter(
    ({ path, pointer, preview, types }) =>
      !wanted || [path, pointer, preview].some(contains) || types.some(([type]) => contains(type)),
  );
  return order === 'size' ? kept.sort((one, other) => other.bytes - one.bytes) : kept;
}
