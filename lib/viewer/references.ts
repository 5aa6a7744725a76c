import { pathOf, type Path } from '../document/path';
import type { Resolution } from '../document/resolve-path';
import type { JsonDocument } from '../engine/json-document';

/** A reference is tried against this many of the containers around it. */
const MOST_BASES = 32;

/**
 * Where a reference on a row leads, and the path to there. A pointer starts at the nearest schema
 * with an `$id`, or else at the root. A schema may also be part of a larger response, so failing
 * that, it starts at the nearest container in which it leads somewhere.
 */
export async function resolveReference(
  document: JsonDocument,
  row: number,
  pointer: Path,
): Promise<Resolution & { path: Path }> {
  const { records } = document.state;
  const trail = await document.request('trail', { row });
  const own = pathOf(trail, records);
  const root = own.slice(0, records > 1 ? 1 : 0);
  const bases: Path[] = [];
  for (let length = own.length - 1; length > root.length && bases.length < MOST_BASES; length--) {
    bases.push(own.slice(0, length));
  }
  const resolve = async (path: Path): Promise<Resolution & { path: Path }> => ({
    ...(await document.request('resolve', { path })),
    path,
  });
  const identified: Path[] = [];
  for (const base of bases) {
    const id = await resolve([...base, '$id']);
    if (!id.stop) identified.push(base);
  }

  let fromRoot: (Resolution & { path: Path }) | undefined;
  for (const base of new Set([...identified, root, ...bases])) {
    const resolution = await resolve([...base, ...pointer]);
    if (!resolution.stop) return resolution;
    if (base === root) fromRoot = resolution;
  }
  return fromRoot!;
}
