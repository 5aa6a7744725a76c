import { Scanner } from './scanner';
import { isSingular } from './syntax';
import type { Operand, Operator, Query, Scalar, Segment, Selector, Test } from './syntax';

/** Of filters, parentheses and calls. It bounds the recursion here and in the evaluator. */
const MAX_NESTING = 100;

const OPERATORS: Operator[] = ['==', '!=', '<=', '>=', '<', '>'];
const FUNCTIONS = { length: 1, count: 1, value: 1, match: 2, search: 2 };
const WORDS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** An expression, before its context says which type it must have. */
interface Term {
  start: number;
  query?: Query;
  operand?: Operand;
  test?: Test;
}

/** Checks the grammar and the types of RFC 9535, and throws a `QueryFault`. */
export function parseQuery(text: string): Query {
  const parser = new Parser(text);
  if (!parser.take('$')) parser.fail('root');
  const query = parser.query(true);
  if (parser.at < text.length) parser.fail('segment');
  return query;
}

class Parser extends Scanner {
  #nesting = 0;

  query(isAbsolute: boolean): Query {
    const segments: Segment[] = [];
    for (let next = this.#segment(); next; next = this.#segment()) segments.push(next);
    return { isAbsolute, segments, isSingular: segments.every(isSingular) };
  }

  #segment(): Segment | undefined {
    if (this.takeAfterBlanks('[')) return { descends: false, selectors: this.#selectors() };
    if (!this.takeAfterBlanks('.')) return undefined;
    const descends = this.take('.');
    if (descends && this.take('[')) return { descends, selectors: this.#selectors() };
    if (this.take('*')) return { descends, selectors: [{ type: 'wildcard' }] };
    return { descends, selectors: [{ type: 'name', name: this.name() ?? this.fail('name') }] };
  }

  #selectors(): Selector[] {
    const selectors = this.#list(',', () => this.#selector());
    this.skipBlanks();
    return this.take(']') ? selectors : this.fail('bracket');
  }

  #selector(): Selector {
    this.skipBlanks();
    if (this.take('*')) return { type: 'wildcard' };
    if (this.take('?')) return { type: 'filter', test: this.#asTest(this.#expression()) };
    const name = this.string();
    if (name !== undefined) return { type: 'name', name };
    const start = this.integer();
    if (!this.takeAfterBlanks(':')) return { type: 'index', index: start ?? this.fail('selector') };
    const end = this.integer();
    const step = this.takeAfterBlanks(':') ? this.integer() : undefined;
    return { type: 'slice', start, end, step: step ?? 1 };
  }

  #expression(): Term {
    if (++this.#nesting > MAX_NESTING) this.fail('nesting');
    const term = this.#joined('or', () => this.#joined('and', () => this.#comparison()));
    this.#nesting--;
    return term;
  }

  #joined(type: 'or' | 'and', part: () => Term): Term {
    const terms = this.#list(type === 'or' ? '||' : '&&', part);
    const first = terms[0]!;
    if (terms.length === 1) return first;
    return { start: first.start, test: { type, tests: terms.map((term) => this.#asTest(term)) } };
  }

  #comparison(): Term {
    const start = this.skipBlanks();
    if (this.take('!')) return { start, test: { type: 'not', test: this.#asTest(this.#term()) } };
    const term = this.#term();
    const operator = OPERATORS.find((each) => this.takeAfterBlanks(each));
    if (!operator) return this.takeAfterBlanks('=') ? this.fail('equals', this.at - 1) : term;
    const left = this.#asOperand(term);
    if (this.take('=')) this.fail('equals', this.at - 1);
    const right = this.#asOperand(this.#term());
    return { start, test: { type: 'compare', operator, left, right } };
  }

  #term(): Term {
    const start = this.skipBlanks();
    if (this.take('$')) return { start, query: this.query(true) };
    if (this.take('@')) return { start, query: this.query(false) };
    if (this.take('(')) {
      const test = this.#asTest(this.#expression());
      this.#closeParenthesis();
      return { start, test };
    }
    const name = this.name();
    if (name !== undefined && this.take('(')) return this.#call(name, start);
    const value = name === undefined ? (this.string() ?? this.number()) : WORDS.get(name);
    if (value === undefined) this.fail('expression', start);
    return { start, operand: { type: 'literal', value } };
  }

  #call(name: string, start: number): Term {
    if (!Object.hasOwn(FUNCTIONS, name)) this.fail('function', start);
    const type = name as keyof typeof FUNCTIONS;
    if (this.takeAfterBlanks(')')) this.fail('arguments', start);
    const terms = this.#list(',', () => this.#expression());
    this.#closeParenthesis();
    if (terms.length !== FUNCTIONS[type]) this.fail('arguments', start);
    const first = terms[0]!;
    if (type === 'length') return { start, operand: { type, of: this.#asOperand(first) } };
    if (type === 'count' || type === 'value') {
      return { start, operand: { type, query: first.query ?? this.fail('notQuery', first.start) } };
    }
    const text = this.#asOperand(first);
    return { start, test: { type, text, pattern: this.#asOperand(terms[1]!) } };
  }

  #closeParenthesis(): void {
    this.skipBlanks();
    if (!this.take(')')) this.fail('parenthesis');
  }

  #list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.takeAfterBlanks(separator)) items.push(item());
    return items;
  }

  #asTest({ start, query, test }: Term): Test {
    return query ? { type: 'exists', query } : (test ?? this.fail('notTest', start));
  }

  #asOperand({ start, query, operand }: Term): Operand {
    if (!query) return operand ?? this.fail('notValue', start);
    return query.isSingular ? { type: 'value', query } : this.fail('notSingular', start);
  }
}
