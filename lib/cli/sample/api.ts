import type { IncomingMessage, OutgoingHttpHeaders, RequestListener } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { streamedAnswer } from './answer';
import { APP_PAGE } from './app-page';
import { OBSERVATORIES, observation } from './records';

interface Endpoint {
  path: string;
  /** Endpoints with a description are listed in the index. */
  about?: string;
  status?: number;
  headers?: OutgoingHttpHeaders;
  body: (request: IncomingMessage) => string | AsyncIterable<string>;
}

function observations(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => observation(first + index));
}

async function* streamedArray(batches: number, size: number, pause = 0): AsyncIterable<string> {
  yield `{"count":${batches * size},"observations":[`;
  for (let batch = 0; batch < batches; batch++) {
    yield (batch > 0 ? ',' : '') + observations(batch * size, size).join(',');
    if (pause > 0) await delay(pause);
  }
  yield ']}';
}

/** It runs no query: a mutation is refused, and anything else gets the latest observations. */
async function* graphql(request: IncomingMessage): AsyncIterable<string> {
  let isMutation = false;
  for await (const chunk of request) isMutation ||= String(chunk).includes('mutation');
  yield isMutation
    ? '{"data":{"book":null},"errors":[{"message":"That night is taken.","path":["book"]}]}'
    : `{"data":{"observations":[${observations(0, 3).join(',')}]}}`;
}

function problem(path: string, status: number, title: string): Endpoint {
  const headers = { 'content-type': 'application/problem+json' };
  return { path, status, headers, body: () => JSON.stringify({ status, title, index: '/' }) };
}

function index(): string {
  const listed = ENDPOINTS.filter((endpoint) => endpoint.about);
  return JSON.stringify({
    name: 'Night Sky API',
    about: 'Made-up data, served from this machine to show JSON Loupe. Follow a link.',
    endpoints: Object.fromEntries(listed.map((endpoint) => [endpoint.about, endpoint.path])),
  });
}

const ENDPOINTS: Endpoint[] = [
  { path: '/', body: index },
  {
    path: '/app',
    about: 'A web app, for the DevTools panel',
    headers: { 'content-type': 'text/html; charset=utf-8' },
    body: () => APP_PAGE,
  },
  { path: '/graphql', body: graphql },
  {
    path: '/observatories',
    about: 'Records with 64-bit IDs',
    body: () => `{"count":${OBSERVATORIES.length},"observatories":[${OBSERVATORIES.join(',')}]}`,
  },
  ...OBSERVATORIES.map((record, id) => ({ path: `/observatories/${id}`, body: () => record })),
  {
    path: '/exact',
    about: 'What JSON.parse would change',
    body: () =>
      '{"id":712345678901234567890,"price":14.0,"avogadro":6.0221E23,"zero":-0,"huge":1E400,' +
      '"key_order":{"b":1,"10":2,"2":3},"duplicates":{"key":1,"key":2},' +
      '"invisible":"zero\\u200bwidth","markup":"<b>stays text</b>"}',
  },
  { path: '/archive', about: 'About 100 MB', body: () => streamedArray(420, 1000) },
  { path: '/live', about: 'A stream that takes a minute', body: () => streamedArray(240, 1, 250) },
  {
    path: '/log',
    about: 'JSON Lines',
    headers: { 'content-type': 'application/x-ndjson' },
    body: () => `${observations(0, 200).join('\n')}\n`,
  },
  {
    path: '/answer',
    about: "A model's streamed answer",
    headers: { 'content-type': 'text/event-stream' },
    body: streamedAnswer,
  },
  {
    path: '/invalid',
    about: 'Invalid JSON',
    body: () => '{\n  "target": "Orion Nebula"\n  "filters": ["g", "r"},\n  "open": true\n}\n',
  },
  { ...problem('/dome', 503, 'The dome is closed for high wind'), about: 'An error status' },
  {
    path: '/locked-down',
    about: 'A strict Content-Security-Policy',
    headers: { 'content-security-policy': "default-src 'none'; sandbox" },
    body: () => observation(0),
  },
];

export const sampleApi: RequestListener = (request, response) => {
  const path = request.url?.split('?')[0] ?? '/';
  const endpoint = ENDPOINTS.find((each) => each.path === path) ?? problem(path, 404, 'Not found');
  const headers = { 'content-type': 'application/json', ...endpoint.headers };
  response.writeHead(endpoint.status ?? 200, headers);
  // The only failure is a tab that left before the end, and the pipeline cleans up after that.
  pipeline(Readable.from(endpoint.body(request)), response, () => {});
};
