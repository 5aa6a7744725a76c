/** A search match: the request's id, and a byte offset in its response. */
export interface Match {
  id: number;
  offset: number;
}

export function groupOffsets(matches: readonly Match[]): ReadonlyMap<number, readonly number[]> {
  const offsets = new Map<number, number[]>();
  for (const { id, offset } of matches) {
    if (!offsets.has(id)) offsets.set(id, []);
    offsets.get(id)!.push(offset);
  }
  return offsets;
}
