import type { Cursor, Node } from '../../document/cursor/cursor';
import { parseQuery } from '../jsonpath/parse';
import { select } from '../jsonpath/select';
import { QueryFault } from '../jsonpath/syntax';
import { MAX_HELD_BYTES } from '../value/limit';
import { parseValue } from '../value/parse';
import { LimitReached, type Mistake, type Outcome } from './answer';
import type { LanguageId } from './completion';

/** Takes a query's results as they are found. */
export interface Results {
  /** A match of JSONPath. */
  match(node: Node): void;
  /** Some of jq's outputs, each on a line that is ended; or the one value that JMESPath gives. */
  text(json: string): void | Promise<void>;
}

type Evaluator = (cursor: Cursor, query: string, results: Results) => Outcome | Promise<Outcome>;

/** jq and JMESPath are loaded on first use. */
const EVALUATORS: Record<LanguageId, Evaluator> = {
  jsonpath(cursor, query, results) {
    const next = select(cursor, parseQuery(query));
    let count = 0;
    for (let node = next(); node !== undefined; node = next(), count++) results.match(node);
    return { count };
  },

  async jq(cursor, query, results) {
    const { runJq } = await import('../jq/run');
    return runJq(cursor, query, (lines) => results.text(lines));
  },

  async jmespath(cursor, query, results) {
    const { root } = cursor;
    const size = cursor.sizeOf(root);
    if (size > MAX_HELD_BYTES) return { limit: 'input', size };
    const { runJmesPath } = await import('../jmespath/run');
    const answer = runJmesPath(parseValue(cursor.textOf(root)), query);
    if (!('text' in answer)) return answer;
    const { text, ...summary } = answer;
    await results.text(text);
    return summary;
  },
};

/** What is wrong with a query's text, found without a document. */
export async function mistakeIn(language: LanguageId, query: string): Promise<Mistake | undefined> {
  if (language === 'jq') {
    const answer = await (await import('../jq/evaluate')).evaluate('', query);
    return 'error' in answer ? answer.error : undefined;
  }
  if (language === 'jmespath') {
    const parsed = (await import('../jmespath/syntax')).parseQuery(query);
    return 'message' in parsed ? parsed : undefined;
  }
  try {
    parseQuery(query);
    return undefined;
  } catch (error) {
    return mistakeOf(error);
  }
}

function mistakeOf(error: unknown): Mistake {
  if (!(error instanceof QueryFault)) throw error;
  return { code: error.code, position: error.position };
}

/** Runs a query on the cursor's root. After a failure, the results so far are incomplete. */
export async function runQuery(
  cursor: Cursor,
  language: LanguageId,
  query: string,
  results: Results,
): Promise<Outcome> {
  try {
    return await EVALUATORS[language](cursor, query, results);
  } catch (error) {
    return error instanceof LimitReached ? { limit: error.limit } : { error: mistakeOf(error) };
  }
}
