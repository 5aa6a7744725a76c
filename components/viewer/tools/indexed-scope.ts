import { indexedBodyOf, type IndexedBody } from '@/lib/engine/jobs/indexed-body';
import type { ViewerSession } from '../session.svelte';
import type { Scope } from './scope';

/** A scope, for a job's cursor. A node of a document that is cut short or invalid goes by itself. */
export async function indexedScope(viewer: ViewerSession, scope: Scope): Promise<IndexedBody> {
  const { inTree } = viewer.layers;
  if (!inTree.state.complete || inTree.state.problem) return { body: scope.body };
  return indexedBodyOf(inTree, scope.row === undefined ? undefined : scope.start);
}
