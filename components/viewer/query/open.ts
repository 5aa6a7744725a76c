import type { QueryLink } from '@/lib/viewer/fragment';
import type { DerivedDocuments } from '../output/derived-documents.svelte';
import { QueryState } from './query-state.svelte';
import QueryBar from './QueryBar.svelte';

/** Shows the bar, and gives it the focus or runs a link's query. */
export function openQuery(documents: DerivedDocuments, link?: QueryLink): void {
  documents.queryBar ??= { Content: QueryBar, query: new QueryState(documents) };
  const { query } = documents.queryBar;
  query.isOpen = true;
  if (link) query.follow(link);
  else query.focus();
}
