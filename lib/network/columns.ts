import type { RecordedRequest } from './request';

export const COLUMNS = ['method', 'status', 'name', 'size', 'time'] as const;
export type Column = (typeof COLUMNS)[number];

export interface Sort {
  column: Column;
  descending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** The last segment of the path with the query, as in Chrome's Network panel. */
export function nameOf({ url }: Pick<RecordedRequest, 'url'>): string {
  if (!URL.canParse(url)) return url;
  const { pathname, search, host, protocol } = new URL(url);
  if (protocol === 'data:') return url.slice(0, 40);
  return (pathname.split('/').findLast(Boolean) ?? host) + search;
}

/** Ascending, then descending, then back to the order in which requests started. */
export function nextSort(sort: Sort | undefined, column: Column): Sort | undefined {
  if (sort?.column !== column) return { column, descending: false };
  return sort.descending ? undefined : { column, descending: true };
}

/** Ties stay in the order in which they started. */
export function sortRequests(
  requests: readonly RecordedRequest[],
  sort?: Sort,
  labelOf: (request: RecordedRequest) => string = nameOf,
): RecordedRequest[] {
  const inTime = requests.toSorted((a, b) => a.startedAt - b.startedAt || a.id - b.id);
  if (!sort) return inTime;
  const { column, descending } = sort;
  return inTime
    .map((request) => ({ request, key: column === 'name' ? labelOf(request) : request[column] }))
    .sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)))
    .map(({ request }) => request);
}

function compare(a: string | number, b: string | number): number {
  return typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
}
