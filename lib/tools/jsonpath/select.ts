import { Filters, type Cursor } from './filter';
import type { Node, Nodes } from './nodes';
import type { Query, Segment, Selector, Slice } from './syntax';

type Step = (node: Node) => Cursor;

/** Progress is reported between looks. */
const ROWS_PER_LOOK = 100_000;
const NONE: Cursor = () => undefined;

/** The matches of a query, in the order of RFC 9535. `onVisit` is told where the search is. */
export function select(nodes: Nodes, query: Query, onVisit: (node: Node) => void): Cursor {
  const filters = new Filters(nodes, compileQuery);

  function compileQuery({ segments }: Query): Step {
    return chain(segments.flatMap(stepsOf));
  }

  function stepsOf({ descends, selectors }: Segment): Step[] {
    const steps = selectors.map(stepOf);
    const step = steps.length === 1 ? steps[0]! : inTurn(steps);
    if (!descends) return [step];
    const first = selectors[0]!;
    const isOneName = selectors.length === 1 && first.type === 'name';
    const nextParent = isOneName ? nodes.nextParentWith(first.name) : nodes.nextParent.bind(nodes);
    return [(node) => parentsWithin(node, nextParent), step];
  }

  function stepOf(selector: Selector): Step {
    switch (selector.type) {
      case 'name':
        return (node) => only(nodes.member(node, selector.name));
      case 'index':
        return (node) => only(nodes.item(node, selector.index));
      case 'slice':
        return (node) => (nodes.kindOf(node) === 'array' ? sliceOf(node, selector) : NONE);
      case 'wildcard':
        return childrenOf;
      case 'filter': {
        const passes = filters.test(selector.test);
        return (node) => where(childrenOf(node), passes);
      }
    }
  }

  function childrenOf(parent: Node): Cursor {
    if (nodes.kindOf(parent) === 'scalar') return NONE;
    return stepping(parent, parent + 1, 0, nodes.lengthOf(parent), 1);
  }

  function sliceOf(array: Node, { start, end, step }: Slice): Cursor {
    const length = nodes.lengthOf(array);
    const [lowest, highest] = step < 0 ? [-1, length - 1] : [0, length];
    const clamp = (index: number): number =>
      Math.min(Math.max(index < 0 ? length + index : index, lowest), highest);
    const from = clamp(start ?? (step < 0 ? Infinity : -Infinity));
    const to = clamp(end ?? (step < 0 ? -Infinity : Infinity));
    const count = step === 0 ? 0 : Math.ceil((to - from) / step);
    return count > 0 ? stepping(array, nodes.item(array, from)!, from, count, step) : NONE;
  }

  function stepping(parent: Node, first: Node, from: number, count: number, step: number): Cursor {
    let child = first;
    let given = 0;
    return () => {
      if (given === count) return undefined;
      const position = from + given * step;
      if (given++ > 0) child = nodes.sibling(parent, child, position - step, position);
      onVisit(child);
      return child;
    };
  }

  /** A node and its descendants, leaving out those with no children to select. */
  function parentsWithin(node: Node, nextParent: Nodes['nextParent']): Cursor {
    const end = nodes.after(node);
    let from = node;
    return () => {
      for (; from < end; from += ROWS_PER_LOOK) {
        onVisit(from);
        const parent = nextParent(from, Math.min(from + ROWS_PER_LOOK, end));
        if (parent === undefined) continue;
        from = parent + 1;
        return parent;
      }
      return undefined;
    };
  }

  return compileQuery(query)(nodes.root);
}

/** Feeds each step's nodes to the next. It keeps one cursor for each step, and does not recurse. */
function chain(steps: Step[]): Step {
  if (steps.length <= 1) return steps[0] ?? only;
  return (start) => {
    const cursors = [steps[0]!(start)];
    return () => {
      while (cursors.length > 0) {
        const node = cursors[cursors.length - 1]!();
        if (node === undefined) cursors.pop();
        else if (cursors.length === steps.length) return node;
        else cursors.push(steps[cursors.length]!(node));
      }
      return undefined;
    };
  };
}

function inTurn(steps: Step[]): Step {
  return (start) => {
    let next = NONE;
    let begun = 0;
    return () => {
      let node = next();
      while (node === undefined && begun < steps.length) {
        next = steps[begun++]!(start);
        node = next();
      }
      return node;
    };
  };
}

function where(next: Cursor, passes: (node: Node) => boolean): Cursor {
  return () => {
    let node = next();
    while (node !== undefined && !passes(node)) node = next();
    return node;
  };
}

function only(node: Node | undefined): Cursor {
  if (node === undefined) return NONE;
  let isGiven = false;
  return () => {
    if (isGiven) return undefined;
    isGiven = true;
    return node;
  };
}
