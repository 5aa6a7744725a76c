import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Segment } from './syntax';

/** The one node that a run of names and indexes leads to, if there is one. */
export type Lookup = (node: Node) => Node | undefined;

/** The segments must all be singular. */
export function lookupOf(cursor: Cursor, segments: Segment[]): Lookup {
  const path = segments.map(({ selectors: [selector] }) => {
    if (selector?.type === 'name') return selector.name;
    if (selector?.type === 'index') return selector.index;
    throw new TypeError('The segment is not singular');
  });
  return (start) => {
    let node: Node | undefined = start;
    for (let at = 0; at < path.length && node !== undefined; at++) {
      node = cursor.child(node, path[at]!);
    }
    return node;
  };
}
