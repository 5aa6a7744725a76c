import type { FaultCode } from '../jsonpath/syntax';

/** What can be said of a query's result, besides the result itself. */
export interface Summary {
  /** JSONPath's matches, jq's outputs, or the items of an array from JMESPath. */
  count?: number;
  /** Numbers went through floating point, so some may be rounded. */
  computed?: boolean;
  duplicates?: number;
}

/** JSONPath's errors have a code; the others are in the evaluator's words. */
export type Mistake = ({ code: FaultCode } | { message: string }) & {
  /** In the query's UTF-16 units. */
  position?: number;
};

/** Each has the message `query.<limit>`. */
export type Limit = 'memory' | 'depth' | 'input' | 'whole' | 'record' | 'compared' | 'resultSize';

/** `size` is that of what was too large. */
export type Failure = { error: Mistake } | { limit: Limit; size?: number };

export type Outcome = Summary | Failure;

/** What an evaluator gives that has its whole result at once. */
export type Answer = (Summary & { text: string }) | Failure;

/** Ends a query from deep within it. */
export class LimitReached extends Error {
  constructor(readonly limit: Limit) {
    super(`Query limit: ${limit}`);
  }
}
