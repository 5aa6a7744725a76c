import { formFieldsOf, queryFieldsOf } from './payload';
import type { RecordedRequest } from './request';
import { sentBodyOf } from './request-body';

export { hasErrors } from './graphql-errors';

type Fields = Record<string, unknown>;

const NAME = /^[_A-Za-z]\w*$/;
const IGNORED = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const DOCUMENT_START =
  /^\s*(\{\s*[_A-Za-z.]|(query|mutation|subscription)\b\s*\w*\s*[({@]|fragment\s+\w+\s+on\s)/;
const HASH_LENGTH = 8;
const known = new WeakMap<RecordedRequest, string[]>();

/**
 * A label for each GraphQL operation in a request; none when it is not GraphQL. An operation
 * without a name is labelled by its type, or if it is persisted, by the start of its id.
 */
export function operationsOf(request: RecordedRequest): string[] {
  let labels = known.get(request);
  if (!labels) {
    labels = findOperations(request);
    known.set(request, labels);
  }
  return labels;
}

function findOperations(request: RecordedRequest): string[] {
  const atEndpoint = /^[^?#]*(graphql|\bgql\b)/i.test(request.url);
  const labelsOf = (sent: unknown): string[] =>
    [sent].flat().flatMap((each) => labelOf(fieldsOf(each), atEndpoint) ?? []);
  const labels = labelsOf(bodyOf(request));
  return labels.length > 0 ? labels : labelsOf(Object.fromEntries(queryFieldsOf(request.url)));
}

function bodyOf(request: RecordedRequest): unknown {
  const sent = sentBodyOf(request);
  if (!sent) return undefined;
  if (/^application\/graphql\s*(;|$)/i.test(sent.type)) return { query: sent.text };
  const form = formFieldsOf(request);
  if (form.length > 0) {
    // A file upload has the usual JSON body in its `operations` field.
    const fields = Object.fromEntries(form);
    return parsed(fields.operations) ?? fields;
  }
  return /"(query|operationName|extensions|id|documentId|doc_id)"/.test(sent.text)
    ? parsed(sent.text)
    : undefined;
}

function labelOf(fields: Fields, atEndpoint: boolean): string | undefined {
  const { query, operationName, variables } = fields;
  const written = typeof query === 'string' ? labelInDocument(query) : undefined;
  const persisted = persistedId(fields, atEndpoint)?.slice(0, HASH_LENGTH);
  const found = written ?? persisted;
  const named = typeof operationName === 'string' && NAME.test(operationName);
  return named && (found || atEndpoint || variables !== undefined) ? operationName : found;
}

function persistedId(fields: Fields, atEndpoint: boolean): string | undefined {
  const extensions = fieldsOf(parsed(fields.extensions));
  const hash = fieldsOf(extensions.persistedQuery).sha256Hash;
  const id = hash ?? (atEndpoint ? (fields.documentId ?? fields.doc_id ?? fields.id) : undefined);
  return typeof id === 'string' && id !== '' ? id.replace(/^sha256:/, '') : undefined;
}

/** The first operation's name or type. Fragments, strings and comments may come before it. */
function labelInDocument(query: string): string | undefined {
  const text = query.replace(IGNORED, ' ');
  if (!DOCUMENT_START.test(text)) return undefined;
  let depth = 0;
  let definitionStart = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '}') {
      if (--depth === 0) definitionStart = index + 1;
    } else if (depth++ === 0) {
      const head = /^[\s,]*(\w*)\s*(\w*)/.exec(text.slice(definitionStart, index));
      const [, type, name] = head ?? [];
      if (type !== 'fragment') return name || type || 'query';
    }
  }
  return undefined;
}

/** Only names are taken from the result, so what parsing does to numbers is of no account. */
function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}
