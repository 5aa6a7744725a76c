/** Records of named numbers, packed in one growing Float64Array. Integers are exact to 2^53. */
export class NumberTable<Field extends string> {
  length = 0;
  readonly #fields: readonly Field[];
  readonly #columns: Record<Field, number>;
  #cells = new Float64Array(256);

  constructor(fields: readonly Field[]) {
    this.#fields = fields;
    const columns = Object.fromEntries(fields.map((field, column) => [field, column]));
    this.#columns = columns as Record<Field, number>;
  }

  /** The records so far, without a copy. A `push` may empty it. */
  get cells(): Float64Array {
    return this.#cells.subarray(0, this.length * this.#fields.length);
  }

  /** Replaces the records with another table's `cells`. */
  load(cells: Float64Array<ArrayBuffer>): void {
    this.#cells = cells;
    this.length = cells.length / this.#fields.length;
  }

  /** Takes a number for each field, in their order, and returns the new record's number. */
  push(record: readonly number[]): number {
    const start = this.length * record.length;
    if (start + record.length > this.#cells.length) this.#grow(start + record.length);
    const cells = this.#cells;
    for (let column = 0; column < record.length; column++) cells[start + column] = record[column]!;
    return this.length++;
  }

  get(record: number, field: Field): number {
    return this.#cells[record * this.#fields.length + this.#columns[field]]!;
  }

  set(record: number, field: Field, value: number): void {
    this.#cells[record * this.#fields.length + this.#columns[field]] = value;
  }

  /** The last record whose field is at most `value`, or -1. The field must never decrease. */
  findLast(field: Field, value: number): number {
    return lastAtMost(this.length, (record) => this.get(record, field), value);
  }

  #grow(length: number): void {
    const { buffer } = this.#cells;
    this.#cells = withRoom(this.#cells, length);
    // Frees the old cells now rather than at some later collection. Node 20 cannot.
    buffer.transfer?.(0);
  }
}

/** The last index below `length` whose key is at most `value`, or -1. Keys must never decrease. */
export function lastAtMost(
  length: number,
  keyAt: (index: number) => number,
  value: number,
): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The array itself if it holds `length` items, or else a longer copy. */
export function withRoom<Items extends Float64Array | Uint16Array | Uint8Array>(
  items: Items,
  length: number,
): Items {
  if (length <= items.length) return items;
  const Constructor = items.constructor as new (length: number) => Items;
  const grown = new Constructor(Math.ceil(length * 2));
  grown.set(items);
  return grown;
}
