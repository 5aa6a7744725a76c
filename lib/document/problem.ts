/** In the order of the numbers that the indexer reports (wasm/problems.ts), starting at 1. */
export const PROBLEM_CODES = [
  'empty',
  'unexpected-end',
  'unterminated-string',
  'expected-value',
  'expected-key',
  'expected-colon',
  'expected-comma',
  'trailing-comma',
  'mismatched-bracket',
  'trailing-content',
  'bad-number',
  'bad-literal',
  'bad-escape',
  'control-character',
  'invalid-utf8',
  'too-deep',
] as const;

export type ProblemCode = (typeof PROBLEM_CODES)[number];

/** Why, and where, a text stops being JSON. */
export interface Problem {
  code: ProblemCode;
  /** In bytes, from 0. */
  offset: number;
  /** From 1. A line ends at a line feed. */
  line: number;
  /** In code points, from 1. */
  column: number;
}

/** The most containers that may be open at once. */
export const MAX_DEPTH = 10_000;
