/** The index of the first of the ascending `offsets` that is at least `offset`. */
function firstFrom(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle]! < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function hasMatch(offsets: readonly number[], start: number, end: number): boolean {
  return (offsets[firstFrom(offsets, start)] ?? Infinity) < end;
}
