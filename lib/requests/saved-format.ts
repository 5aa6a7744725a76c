import * as z from 'zod/mini';
import { publicRequest, publicVariables } from './credentials';
import { AUTH_KINDS, BODY_KINDS, tidied, type EditedRequest, type Variable } from './request';

z.config({ jitless: true });

const SAVED_VERSION = 1;

interface Common {
  id: string;
  name: string;
  /** Lists are in this order. */
  order: number;
  /** The user has asked for its credentials to be stored. */
  keepsCredentials: boolean;
}

export interface SavedRequest extends Common {
  kind: 'request';
  collection: string;
  request: EditedRequest;
  /** The names of the credentials that it had, and that were not stored. */
  leftOut: string[];
}

/** A collection's variables are overruled by those of the chosen environment. */
export interface VariableSet extends Common {
  kind: 'collection' | 'environment';
  variables: Variable[];
}

export type Saved = SavedRequest | VariableSet;

/** A record that this version cannot read. It is kept until the user deletes it. */
export interface Unreadable {
  kind: 'unreadable';
  id: string;
  problem: 'corrupt' | 'newer';
}

const entry = { name: z.string(), value: z.string(), enabled: z.boolean() };
const optionalText = z.optional(z.string());
const common = {
  version: z.literal(SAVED_VERSION),
  name: z.string(),
  order: z.number(),
  keepsCredentials: z.boolean(),
};

/** It has no place for a file's content, which is therefore never stored. */
const requestSchema = z.object({
  method: z.string(),
  url: z.string(),
  headers: z.array(z.object(entry)),
  auth: z.object({
    kind: z.enum(AUTH_KINDS),
    user: z.string(),
    password: z.string(),
    token: z.string(),
  }),
  body: z.object({
    kind: z.enum(BODY_KINDS),
    text: z.string(),
    parts: z.array(z.object({ ...entry, fileName: optionalText, type: optionalText })),
    query: z.string(),
    variables: z.string(),
    operationName: z.string(),
    fileName: z.string(),
  }),
  sendsCookies: z.boolean(),
  followsRedirects: z.boolean(),
  fillsVariables: z.boolean(),
  timeoutSeconds: z.number(),
});

const recordSchema = z.union([
  z.object({
    ...common,
    kind: z.literal('request'),
    collection: z.string(),
    request: requestSchema,
    leftOut: z.array(z.string()),
  }),
  z.object({
    ...common,
    kind: z.enum(['collection', 'environment']),
    variables: z.array(z.object({ ...entry, secret: z.optional(z.boolean()) })),
  }),
]);

export function parseSaved(id: string, stored: unknown): Saved | Unreadable {
  const parsed = recordSchema.safeParse(stored);
  if (parsed.success) return { ...parsed.data, id };
  const newer = z.object({ version: z.number().check(z.gt(SAVED_VERSION)) }).safeParse(stored);
  return { kind: 'unreadable', id, problem: newer.success ? 'newer' : 'corrupt' };
}

/** What is written for an item. `requests` show which variables are used as credentials. */
export function recordOf(item: Saved, requests: EditedRequest[]): z.infer<typeof recordSchema> {
  const record = { ...item, version: SAVED_VERSION };
  if (item.kind !== 'request') {
    const { variables } = item.keepsCredentials ? item : publicVariables(item.variables, requests);
    return recordSchema.parse({ ...record, variables });
  }
  if (item.keepsCredentials)
    return recordSchema.parse({ ...record, request: tidied(item.request) });
  const { request, names } = publicRequest(item.request);
  return recordSchema.parse({ ...record, request, leftOut: [...item.leftOut, ...names] });
}
