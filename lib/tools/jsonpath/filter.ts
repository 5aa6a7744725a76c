import type { Cursor, Node } from '../../document/cursor/cursor';
import { comparableAt, COMPARISONS, Container, type Comparable } from './compare';
import { compilePattern } from './i-regexp';
import { lookupOf, type Lookup } from './lookup';
import type { Nodes, Step } from './nodes';
import type { Operand, Query, Test } from './syntax';

type Of<Result> = (current: Node) => Result;

/** Turns a filter's expression into a function of the node that it tests. */
export class Filters {
  readonly #cursor: Cursor;
  readonly #compileQuery: (query: Query) => Step;

  constructor(cursor: Cursor, compileQuery: (query: Query) => Step) {
    this.#cursor = cursor;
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
      case 'exists': {
        const first = this.#lookup(test.query, (next) => next());
        return this.#onceIfAbsolute(test.query, (node) => first(node) !== undefined);
      }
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
      case 'count': {
        const matches = this.#compileQuery(operand.query);
        return this.#onceIfAbsolute(operand.query, (node) => countOf(matches(node)));
      }
      case 'value': {
        const sole = this.#lookup(operand.query, soleNode);
        const cursor = this.#cursor;
        return this.#onceIfAbsolute(operand.query, (node) => comparableAt(cursor, sole(node)));
      }
    }
  }

  /** `choose` picks from the matches of a query that may have several. */
  #lookup(query: Query, choose: (next: Nodes) => Node | undefined): Lookup {
    if (query.isSingular) return lookupOf(this.#cursor, query.segments);
    const matches = this.#compileQuery(query);
    return (node) => choose(matches(node));
  }

  /** A query from the root is the same for every candidate, so it runs once. */
  #onceIfAbsolute<Result>(query: Query, read: Of<Result>): Of<Result> {
    if (!query.isAbsolute) return read;
    let kept: { result: Result } | undefined;
    return () => (kept ??= { result: read(this.#cursor.root) }).result;
  }
}

function soleNode(next: Nodes): Node | undefined {
  const node = next();
  return node === undefined || next() !== undefined ? undefined : node;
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

function countOf(next: Nodes): number {
  let count = 0;
  while (next() !== undefined) count++;
  return count;
}
