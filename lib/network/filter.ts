import { operationsOf } from './graphql';
import type { RecordedRequest } from './request';

export type RequestFilter = (request: RecordedRequest) => boolean;

/** A phrase whose closing quote has not been typed yet runs to the end. */
const TERM = /(-?)(?:(method|status(?:-code)?):)?(?:"([^"]*)"?|(\S*))/g;
const searchable = new WeakMap<RecordedRequest, string>();

/** Every term must hold. One that is half typed, such as `-` or `status:`, hides nothing. */
export function compileFilter(text: string): RequestFilter {
  const tests = [...text.toLowerCase().matchAll(TERM)].flatMap(
    ([, minus, field, phrase, word]): RequestFilter[] => {
      const value = phrase ?? word;
      if (!value) return [];
      const test = testFor(field, value);
      return [minus ? (request) => !test(request) : test];
    },
  );
  return (request) => tests.every((test) => test(request));
}

function testFor(field: string | undefined, value: string): RequestFilter {
  if (!field) return (request) => searchableText(request).includes(value);
  const choices = value.split(',').filter(Boolean);
  if (field === 'method') return ({ method }) => choices.includes(method.toLowerCase());
  return ({ status }) => choices.some((choice) => fitsStatus(String(status), choice));
}

/** `4xx`, and `4` or `40` on the way to `404`, fit every status that begins so. */
function fitsStatus(status: string, pattern: string): boolean {
  return [...pattern].every((digit, place) =>
    digit === 'x' ? place < status.length : digit === status[place],
  );
}

function searchableText(request: RecordedRequest): string {
  let text = searchable.get(request);
  if (text === undefined) {
    text = [request.url, decoded(request.url), ...operationsOf(request)].join('\n').toLowerCase();
    searchable.set(request, text);
  }
  return text;
}

/** Unlike `decodeURIComponent`, this leaves a stray `%` alone and reads `+` as a space. */
function decoded(url: string): string {
  return new URLSearchParams(`url=${url.replaceAll('&', '%26')}`).get('url') ?? url;
}
