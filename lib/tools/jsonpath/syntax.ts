import type { JsonNumber } from '../value/value';

export interface Query {
  /** Starts at `$`, not at `@`. */
  isAbsolute: boolean;
  segments: Segment[];
  /** Only single names and indexes, so it has one match at most. */
  isSingular: boolean;
}

export interface Segment {
  descends: boolean;
  selectors: Selector[];
}

/** Whether a segment is one name or one index, which selects one child at most. */
export function isSingular({ descends, selectors }: Segment): boolean {
  const type = selectors[0]?.type;
  return !descends && selectors.length === 1 && (type === 'name' || type === 'index');
}

export interface Slice {
  type: 'slice';
  start: number | undefined;
  end: number | undefined;
  step: number;
}

export type Selector =
  | { type: 'name'; name: string }
  | { type: 'index'; index: number }
  | { type: 'wildcard' }
  | { type: 'filter'; test: Test }
  | Slice;

export type Scalar = null | boolean | string | JsonNumber;
export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** An expression of RFC 9535's LogicalType. */
export type Test =
  | { type: 'or' | 'and'; tests: Test[] }
  | { type: 'not'; test: Test }
  | { type: 'exists'; query: Query }
  | { type: 'compare'; operator: Operator; left: Operand; right: Operand }
  | { type: 'match' | 'search'; text: Operand; pattern: Operand };

/** An expression of its ValueType. A singular query stands for `value()` of itself. */
export type Operand =
  | { type: 'literal'; value: Scalar }
  | { type: 'length'; of: Operand }
  | { type: 'count' | 'value'; query: Query };

/** Each has the message `jsonpath.<code>`. */
export type FaultCode =
  | 'root'
  | 'segment'
  | 'name'
  | 'selector'
  | 'bracket'
  | 'parenthesis'
  | 'integer'
  | 'number'
  | 'quote'
  | 'escape'
  | 'character'
  | 'expression'
  | 'equals'
  | 'function'
  | 'arguments'
  | 'notSingular'
  | 'notValue'
  | 'notQuery'
  | 'notTest'
  | 'nesting';

export class QueryFault extends Error {
  constructor(
    readonly code: FaultCode,
    /** In UTF-16 units, from 0. */
    readonly position?: number,
  ) {
    super(`JSONPath: ${code}`);
  }
}
