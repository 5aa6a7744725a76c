import { flushSync } from 'svelte';
import type { QueryLink } from '@/lib/viewer/fragment';
import type { ViewerSession } from '../session.svelte';
import { QueryState } from './query-state.svelte';
import QueryBar from './QueryBar.svelte';

/** Shows the bar, and gives it the focus or runs a link's query. */
export function openQuery(viewer: ViewerSession, link?: QueryLink): void {
  const query = viewer.part(QueryState);
  flushSync(() => (viewer.bar = QueryBar));
  if (link) query.follow(link);
  else query.focus();
}
