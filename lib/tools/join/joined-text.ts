/** In UTF-16 units. Joining stops past it. */
export const MAX_JOINED_LENGTH = 50_000_000;

/** Text that was joined from one or more fragments. */
export interface TextPart {
  /** Fragments with the same key continue each other. */
  key: string;
  /** A `field` is what the user chose. The others are parts of a model's answer. */
  kind: 'field' | 'answer' | 'reasoning' | 'call';
  text: string;
  fragments: number;
  /** A tool's name, and the id of the call. Another id under the same key begins another call. */
  name?: string;
  id?: string;
  /** It came in one piece, and continues nothing. */
  isWhole?: boolean;
}

/** Gathers fragments into parts. The parts of later records can be added to those of earlier ones. */
export class JoinedText {
  /** In the order in which they began. A part is replaced when it grows. */
  readonly parts: TextPart[] = [];
  /** The index of the latest part with each key. */
  readonly #latest = new Map<string, number>();
  #length = 0;

  get isFull(): boolean {
    return this.#length > MAX_JOINED_LENGTH;
  }

  add(more: TextPart): void {
    const index = this.#latest.get(more.key) ?? -1;
    const part = this.parts[index];
    this.#length += more.text.length;
    if (!part || more.isWhole || (more.id && more.id !== part.id)) {
      this.#latest.set(more.key, this.parts.push(more) - 1);
      return;
    }
    const [text, fragments] = [part.text + more.text, part.fragments + more.fragments];
    this.parts[index] = { ...part, text, fragments, name: part.name || more.name };
  }
}
