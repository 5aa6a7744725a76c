import type { RecordedRequest } from './request';

export const COLUMNS = ['method', 'status', 'name', 'size', 'time'] as const;
export type Column = (typeof COLUMNS)[number];

export interface Sort {
  column: Column;
  descending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** A socket's size is that of its messages. */
export function sizeOf({ size, stream }: RecordedRequest): number | undefined {
  return stream?.kind === 'socket' ? stream.bytes : size;
}

/** Ascending, then descending, then back to the order in which requests started. */
export function nextSort(sort: Sort | undefined, column: Column): Sort | undefined {
  if (sort?.column !== column) return { column, descending: false };
  return sort.descending ? undefined : { column, descending: true };
}

/** Ties stay in the order in which they started. */
export function sortRequests(
  requests: readonly RecordedRequest[],
  sort: Sort | undefined,
  nameOf: (request: RecordedRequest) => string,
): RecordedRequest[] {
  const inTime = requests.toSorted((a, b) => a.startedAt - b.startedAt || a.id - b.id);
  if (!sort) return inTime;
  const { column, descending } = sort;
  const keyOf = (request: RecordedRequest): string | number => {
    if (column === 'size') return sizeOf(request) ?? -1;
    return column === 'name' ? nameOf(request) : request[column];
  };
  return inTime
    .map((request) => ({ request, key: keyOf(request) }))
    .sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)))
    .map(({ request }) => request);
}

function compare(a: string | number, b: string | number): number {
  return typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
}
