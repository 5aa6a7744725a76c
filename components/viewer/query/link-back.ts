import { pathOf, type Path } from '@/lib/document/path';
import type { JsonDocument } from '@/lib/engine/json-document';
import { t } from '@/lib/i18n/messages';
import { activePath } from '../output/exporting';
import type { ViewerSession } from '../session.svelte';

/** Leaves a JSONPath result for the node that its active row came from. */
export async function showSource(viewer: ViewerSession): Promise<void> {
  const { result, source } = viewer.layers;
  const [match, ...rest] = await activePath(viewer);
  const offset = result?.offsets?.[Number(match ?? 0)];
  if (!result?.offsets) return viewer.say(t('query.chooseMatch'));
  if (offset === undefined) {
    return viewer.say(t('jsonpath.unlinked', { count: result.offsets.length }));
  }
  const start = result.start + offset;
  const place = rest.length > 0 ? await offsetWithin(source, start, rest) : start;
  if (viewer.layers.result !== result) return;
  viewer.stack.setResult(undefined);
  viewer.show('tree');
  viewer.revealByte(Math.max(place, 0));
}

/** A `start` of -1 is the whole of JSON Lines. */
async function offsetWithin(source: JsonDocument, start: number, rest: Path): Promise<number> {
  const path = start < 0 ? rest : [...(await pathAt(source, start)), ...rest];
  const { row, stop } = await source.request('resolve', { path });
  if (stop) return start;
  return (await source.request('trail', { row })).at(-1)?.value.start ?? start;
}

async function pathAt(source: JsonDocument, offset: number): Promise<Path> {
  const row = await source.request('rowAt', { offset });
  return pathOf(await source.request('trail', { row }), source.state.records);
}
