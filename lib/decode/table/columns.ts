/** Gives every column a key of its own, so that no reader of the JSON drops a cell. */
export class Columns {
  readonly width: number;
  readonly renamed: { column: number; name: string }[] = [];
  private readonly keys: string[];
  private readonly taken: Set<string>;
  private readonly lastSuffixes = new Map<string, number>();

  constructor(header: string[]) {
    this.width = header.length;
    this.taken = new Set(header);
    const seen = new Set<string>();
    this.keys = header.map((cell, at) => {
      const isBlank = cell.trim() === '';
      const name =
        isBlank || seen.has(cell) ? this.unused(isBlank ? `column_${at + 1}` : cell) : cell;
      if (name !== cell) this.renamed.push({ column: at + 1, name });
      seen.add(cell);
      return JSON.stringify(name);
    });
  }

  /** As a JSON string. Cells beyond the header get a key too. */
  keyAt(at: number): string {
    return (this.keys[at] ??= JSON.stringify(this.unused(`column_${at + 1}`)));
  }

  private unused(stem: string): string {
    let name = stem;
    let suffix = this.lastSuffixes.get(stem) ?? 1;
    while (this.taken.has(name)) name = `${stem}_${++suffix}`;
    this.lastSuffixes.set(stem, suffix);
    this.taken.add(name);
    return name;
  }
}
