import { jsonFaultIn } from '../network/har-file';
import { parseValue } from '../tools/value/parse';
import { writeValue } from '../tools/value/write';
import type { BodyKind, GraphQlFields, RequestBody } from './request';

const MEMBERS = ['query', 'variables', 'operationName'];
const OPERATION = /^\s*(\{|(query|mutation|subscription|fragment)\b[^]*\{)/;

/** The fields of a JSON body, if it is one GraphQL operation and nothing more. */
export function readGraphQl(text: string): GraphQlFields | undefined {
  if (!text.includes('"query"') || jsonFaultIn(text)) return undefined;
  const { value } = parseValue(text);
  if (!(value instanceof Map) || [...value.keys()].some((key) => !MEMBERS.includes(key))) {
    return undefined;
  }
  const query = value.get('query');
  const variables = value.get('variables') ?? null;
  const operationName = value.get('operationName') ?? '';
  if (typeof query !== 'string' || typeof operationName !== 'string') return undefined;
  if (!OPERATION.test(query.replace(/#.*/g, ''))) return undefined;
  return { query, operationName, variables: variables === null ? '' : writeValue(variables) };
}

/** Carries what was typed from JSON to GraphQL's fields, or back. */
export function convertedBody(body: RequestBody, kind: BodyKind): RequestBody {
  if (body.kind === 'graphql' && body.query !== '') return { ...body, text: writeGraphQl(body) };
  return kind === 'graphql' ? { ...body, ...readGraphQl(body.text) } : body;
}

/** The variables go in as they were typed. A body whose fields are unchanged keeps its spelling. */
export function writeGraphQl({ text, query, variables, operationName }: RequestBody): string {
  const read = readGraphQl(text);
  const isUnchanged =
    read?.query === query && read.variables === variables && read.operationName === operationName;
  if (isUnchanged) return text;
  const members = [`"query":${JSON.stringify(query)}`];
  if (variables.trim()) members.push(`"variables":${variables}`);
  if (operationName) members.push(`"operationName":${JSON.stringify(operationName)}`);
  return `{${members.join(',')}}`;
}
