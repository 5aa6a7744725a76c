import { OPEN_BRACKET } from '../../document/bytes';
import { RECORDS, type Cursor, type Node } from '../../document/cursor/cursor';
import { Filters } from './filter';
import { lookupOf, type Lookup } from './lookup';
import { chain, inTurn, mapped, NONE, only, where, type Nodes, type Step } from './nodes';
import { isSingular, type Query, type Segment, type Selector, type Slice } from './syntax';

/** Up to this many steps from sibling to sibling are quicker than a jump through the index. */
const NEAR = 1000;
/** The cursor only walks forwards, so a backward slice is found in runs of this many items. */
const BACKWARD_RUN = 4096;

/**
 * The matches of a query, in the order of RFC 9535: members in source order, and a node before its
 * descendants. This reads through the cursor because libraries such as json-p3 query JavaScript
 * objects, which round numbers, drop duplicate keys and must fit in memory.
 */
export function select(cursor: Cursor, query: Query): Nodes {
  const filters = new Filters(cursor, compileQuery);

  /** Names and indexes that follow a step are looked up as part of it. */
  function compileQuery({ segments }: Query): Step {
    const steps: Step[] = [];
    let singular: Segment[] = [];
    function endSingular(): void {
      if (singular.length > 0) steps.push(andThen(steps.pop() ?? only, lookupOf(cursor, singular)));
      singular = [];
    }
    for (const { descends, selectors } of segments) {
      const children = { descends: false, selectors };
      if (descends || !isSingular(children)) endSingular();
      if (descends) steps.push((node) => containersWithin(node, onlyName(selectors)));
      if (isSingular(children)) singular.push(children);
      else steps.push(inTurn(selectors.map(stepOf)));
    }
    endSingular();
    return chain(steps);
  }

  function stepOf(selector: Selector): Step {
    switch (selector.type) {
      case 'name':
      case 'index':
        return andThen(only, lookupOf(cursor, [{ descends: false, selectors: [selector] }]));
      case 'slice':
        return (node) => (cursor.firstByte(node) === OPEN_BRACKET ? sliceOf(node, selector) : NONE);
      case 'wildcard':
        return childrenOf;
      case 'filter': {
        const passes = filters.test(selector.test);
        return (node) => where(childrenOf(node), passes);
      }
    }
  }

  function childrenOf(parent: Node): Nodes {
    let child: Node | undefined;
    return () =>
      (child = child === undefined ? cursor.firstChild(parent) : cursor.nextSibling(child));
  }

  function sliceOf(array: Node, { start, end, step }: Slice): Nodes {
    const length = cursor.lengthOf(array);
    const [lowest, highest] = step < 0 ? [-1, length - 1] : [0, length];
    const clamp = (index: number): number =>
      Math.min(Math.max(index < 0 ? length + index : index, lowest), highest);
    const from = clamp(start ?? (step < 0 ? Infinity : -Infinity));
    const to = clamp(end ?? (step < 0 ? -Infinity : Infinity));
    const count = step === 0 ? 0 : Math.ceil((to - from) / step);
    if (count <= 0) return NONE;
    return step > 0 ? forwards(array, from, count, step) : backwards(array, from, count, -step);
  }

  function forwards(array: Node, from: number, count: number, step: number): Nodes {
    let item: Node;
    let given = 0;
    return () => {
      if (given === count) return undefined;
      if (given === 0 || step > NEAR) item = cursor.childAt(array, from + given * step)!;
      else for (let passed = 0; passed < step; passed++) item = cursor.nextSibling(item)!;
      given++;
      return item;
    };
  }

  function backwards(array: Node, from: number, count: number, step: number): Nodes {
    const run: Node[] = [];
    let found = 0;
    return () => {
      if (run.length === 0 && found < count) {
        const length = Math.min(count - found, BACKWARD_RUN);
        found += length;
        const next = forwards(array, from - (found - 1) * step, length, step);
        while (run.length < length) run.push(next()!);
      }
      return run.pop();
    };
  }

  /** A node and its descendants, leaving out those in which nothing can be selected. */
  function containersWithin(node: Node, name: string | undefined): Nodes {
    const end = cursor.endOf(node);
    let from = node;
    return () => {
      const container = from === RECORDS ? RECORDS : cursor.nextContainer(from, end, name);
      if (container !== undefined) from = container + 1;
      return container;
    };
  }

  return compileQuery(query)(cursor.root);
}

function andThen(step: Step, lookup: Lookup): Step {
  return (node) => mapped(step(node), lookup);
}

function onlyName([first, ...others]: Selector[]): string | undefined {
  return first?.type === 'name' && others.length === 0 ? first.name : undefined;
}
