import { compile, tokenize } from '@jmespath-community/jmespath';
import { parseValue } from '../value/parse';
import type { Value } from '../value/value';

/** A node of the library's syntax tree. */
export type Expression = ReturnType<typeof compile>;

export interface Query {
  expression: Expression;
  /** The query's JSON literals. A `Literal` node holds an index into these, or a raw string. */
  literals: Value[];
}

export interface SyntaxFault {
  message: string;
  position: number;
}

const JSON_LITERAL = /^`((?:\\[^]|[^\\`])*)`?/;

/** The library reads literals with JSON.parse, which rounds, so it is given an index for each. */
export function parseQuery(query: string): Query | SyntaxFault {
  const message = syntaxErrorOf(query);
  if (message !== undefined) return { message, position: locate(query, message) };
  const literals: Value[] = [];
  let indexed = '';
  let done = 0;
  for (const { start } of tokenize(query)) {
    const [source, json] = JSON_LITERAL.exec(query.slice(start)) ?? [];
    if (!source || !json) continue;
    indexed += `${query.slice(done, start)}\`${literals.length}\``;
    literals.push(parseValue(json.replaceAll('\\`', '`').trim()).value);
    done = start + source.length;
  }
  return { expression: compile(indexed + query.slice(done)), literals };
}

function syntaxErrorOf(query: string): string | undefined {
  try {
    compile(query);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The library gives no position: it is the token that ends the shortest start failing alike. */
function locate(query: string, message: string): number {
  if (/EOF|end of/.test(message)) return query.length;
  let end = 1;
  while (end < query.length && syntaxErrorOf(query.slice(0, end)) !== message) end++;
  try {
    return tokenize(query.slice(0, end)).at(-1)?.start ?? 0;
  } catch {
    return end - 1;
  }
}
