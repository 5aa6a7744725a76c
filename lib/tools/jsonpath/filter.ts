import { COMPARISONS, Container, type Comparable } from './compare';
import { compilePattern } from './i-regexp';
import type { Node, Nodes } from './nodes';
import type { Operand, Query, Test } from './syntax';

/** Gives the next node at each call, and then undefined. */
export type Cursor = () => Node | undefined;

type Of<Result> = (current: Node) => Result;

/** Turns a filter's expression into a function of the node that it tests. */
export class Filters {
  readonly #nodes: Nodes;
  readonly #compileQuery: (query: Query) => Of<Cursor>;

  constructor(nodes: Nodes, compileQuery: (query: Query) => Of<Cursor>) {
    this.#nodes = nodes;
    this.#compileQuery = compileQuery;
  }

  test(test: Test): Of<boolean> {
    switch (test.type) {
      case 'or':
      case 'and': {
        const tests = test.tests.map((each) => this.test(each));
        if (test.type === 'or') return (node) => tests.some((passes) => passes(node));
        return (node) => tests.every((passes) => passes(node));
      }
      case 'not': {
        const passes = this.test(test.test);
        return (node) => !passes(node);
      }
      case 'exists':
        return this.#reading(test.query, (next) => next() !== undefined);
      case 'compare': {
        const [left, right] = [this.#operand(test.left), this.#operand(test.right)];
        const compare = COMPARISONS[test.operator];
        return (node) => compare(left(node), right(node));
      }
      default:
        return matching(this.#operand(test.text), this.#operand(test.pattern), test.type);
    }
  }

  #operand(operand: Operand): Of<Comparable> {
    switch (operand.type) {
      case 'literal':
        return () => operand.value;
      case 'length': {
        const value = this.#operand(operand.of);
        return (node) => lengthOf(value(node));
      }
      case 'count':
        return this.#reading(operand.query, countOf);
      case 'value':
        return this.#reading(operand.query, (next) => this.#onlyValue(next));
    }
  }

  #onlyValue(next: Cursor): Comparable {
    const node = next();
    if (node === undefined || next() !== undefined) return undefined;
    const nodes = this.#nodes;
    return nodes.kindOf(node) === 'scalar' ? nodes.scalarOf(node) : new Container(nodes, node);
  }

  /** A query from the root is the same for every candidate, so it runs once. */
  #reading<Result>(query: Query, read: (next: Cursor) => Result): Of<Result> {
    const matches = this.#compileQuery(query);
    if (!query.isAbsolute) return (node) => read(matches(node));
    let kept: { result: Result } | undefined;
    return () => (kept ??= { result: read(matches(this.#nodes.root)) }).result;
  }
}

function matching(
  textOf: Of<Comparable>,
  patternOf: Of<Comparable>,
  type: 'match' | 'search',
): Of<boolean> {
  let latest: string | undefined;
  let compiled: RegExp | undefined;
  return (node) => {
    const [text, pattern] = [textOf(node), patternOf(node)];
    if (typeof text !== 'string' || typeof pattern !== 'string') return false;
    if (pattern !== latest) compiled = compilePattern((latest = pattern), type === 'match');
    return compiled?.test(text) ?? false;
  };
}

function lengthOf(value: Comparable): number | undefined {
  if (value instanceof Container) return value.length;
  if (typeof value !== 'string') return undefined;
  let length = 0;
  for (let at = 0; at < value.length; at += value.codePointAt(at)! > 0xffff ? 2 : 1) length++;
  return length;
}

function countOf(next: Cursor): number {
  let count = 0;
  while (next() !== undefined) count++;
  return count;
}
