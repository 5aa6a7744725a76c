/** A place in the text. It stays true while rows are recycled and folded. */
export interface Point<Item = unknown> {
  item: Item;
  /** A tree row's id, or a source row's offset. */
  order: number;
  /** In UTF-16 units of the row's text. */
  offset: number;
}

/** A selection that spans rows. The browser's own would be lost when its rows leave the screen. */
export class TextSelection {
  range = $state.raw<'all' | { first: Point; last: Point }>();

  span(anchor: Point, focus: Point): void {
    const forwards = (focus.order - anchor.order || focus.offset - anchor.offset) >= 0;
    this.range = forwards ? { first: anchor, last: focus } : { first: focus, last: anchor };
  }
}
