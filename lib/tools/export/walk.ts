import { isOpener } from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import type { ValueKind } from '../../document/row';
import { childrenOf } from './members';
import { Refusal, type Context } from './writer';

export interface Step {
  /** A key or an index. The root has none. */
  key: string | number | undefined;
  node: Node;
  kind: ValueKind;
  /** How many children follow. */
  size: number;
  depth: number;
  /** A `leaf` is a scalar or an empty container; other containers open, and later close. */
  part: 'leaf' | 'open' | 'close';
}

/** Every value from `root` on, in source order, without recursion. */
export function* walk(
  cursor: Cursor,
  root: Node,
  context: Pick<Context, 'note' | 'reach'>,
  maxDepth = Infinity,
): Generator<Step> {
  const open: { step: Step; entries: Iterator<[string | number, Node]> }[] = [];

  function enter(node: Node, key?: string | number): Step {
    const depth = open.length;
    if (depth > maxDepth) throw new Refusal('depth', maxDepth);
    context.reach(node);
    const kind = cursor.kindOf(node);
    const children = isOpener(cursor.firstByte(node))
      ? childrenOf(cursor, node, context)
      : undefined;
    const size = children?.size ?? 0;
    const step: Step = { key, node, kind, size, depth, part: size > 0 ? 'open' : 'leaf' };
    if (children && size > 0) open.push({ step, entries: children.entries() });
    return step;
  }

  yield enter(root);
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const next = frame.entries.next();
    yield next.done ? { ...open.pop()!.step, part: 'close' } : enter(next.value[1], next.value[0]);
  }
}
