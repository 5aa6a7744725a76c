import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import type { ValueKind } from '../../document/row';
import { meaningOf } from '../../document/token';

/** A value in a record, or the lack of one, so that a path can be followed without checks. */
export class RecordValue {
  readonly #cursor: Cursor;
  readonly #node: Node | undefined;

  constructor(cursor: Cursor, node: Node | undefined) {
    this.#cursor = cursor;
    this.#node = node;
  }

  get kind(): ValueKind | undefined {
    return this.#node === undefined ? undefined : this.#cursor.kindOf(this.#node);
  }

  /** The value as it is spelled. */
  get json(): string | undefined {
    return this.#node === undefined ? undefined : this.#cursor.textOf(this.#node);
  }

  /** What it means, if it is a string. */
  get text(): string | undefined {
    return this.kind === 'string' ? meaningOf(this.json!) : undefined;
  }

  /** Its items, if it is an array. */
  get items(): RecordValue[] {
    if (this.kind !== 'array') return [];
    const children = [...this.#cursor.children(this.#node!)];
    return children.map((node) => new RecordValue(this.#cursor, node));
  }

  at(...path: Path): RecordValue {
    let node = this.#node;
    for (const step of path) node = node === undefined ? node : this.#cursor.child(node, step);
    return new RecordValue(this.#cursor, node);
  }
}
