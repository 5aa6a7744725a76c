import type { Node } from '../../document/cursor/cursor';
import type { Lookup } from './lookup';

/** Gives the next node at each call, and then undefined. After that it is not called again. */
export type Nodes = () => Node | undefined;

/** The nodes that a part of a query selects from one node. */
export type Step = (node: Node) => Nodes;

export const NONE: Nodes = () => undefined;

export function only(node: Node): Nodes {
  let isGiven = false;
  return () => {
    if (isGiven) return undefined;
    isGiven = true;
    return node;
  };
}

export function where(next: Nodes, passes: (node: Node) => boolean): Nodes {
  return () => {
    let node = next();
    while (node !== undefined && !passes(node)) node = next();
    return node;
  };
}

/** What a lookup finds in each node, where it finds anything. */
export function mapped(next: Nodes, lookup: Lookup): Nodes {
  return () => {
    for (let node = next(); node !== undefined; node = next()) {
      const found = lookup(node);
      if (found !== undefined) return found;
    }
    return undefined;
  };
}

/** Feeds each step's nodes to the next. It does not recurse, so a path can be of any length. */
export function chain(steps: Step[]): Step {
  if (steps.length <= 1) return steps[0] ?? only;
  return (start) => {
    const begun = [steps[0]!(start)];
    return () => {
      while (begun.length > 0) {
        const node = begun[begun.length - 1]!();
        if (node === undefined) begun.pop();
        else if (begun.length === steps.length) return node;
        else begun.push(steps[begun.length]!(node));
      }
      return undefined;
    };
  };
}

/** Each step's nodes from the same start, one step after the other. */
export function inTurn(steps: Step[]): Step {
  if (steps.length === 1) return steps[0]!;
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
