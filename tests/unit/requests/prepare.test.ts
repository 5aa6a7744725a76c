import { describe, expect, test } from 'vitest';
import { editSent } from '@/lib/requests/from-sent';
import { headerRule } from '@/lib/requests/header-rule';
import { pairsOf, withPair } from '@/lib/requests/pairs';
import { prepare } from '@/lib/requests/prepare';
import { networkError } from '@/lib/requests/problems';
import { redirected } from '@/lib/requests/redirects';
import { entry, newAuth, newRequest, withBodyKind } from '@/lib/requests/request';
import { formOf, post, problemOf, rows, sent } from './support';

const captured = (type, body) =>
  editSent({
    method: 'POST',
    url: 'https://a.test/',
    headers: rows({ 'content-type': type }),
    body,
  });

describe('bodies', () => {
  test.each([
    ['application/json', 'json', '{ "id":9007199254740993,\r\n"p":1.0, "p":-0 }'],
    ['application/json', 'json', '{"broken":'],
    ['application/json', 'graphql', '{"variables": {"n":1.50}, "query":"query Q { a }"}'],
    ['application/json', 'json', '{"query":"shoes"}'],
    ['application/x-www-form-urlencoded', 'form', 'a=1%202&b=1+2&flag&c=%ff'],
    ['text/plain', 'text', 'Hello {{name}}\r\n'],
  ])('a captured %s opens as %s and goes out unchanged', async (type, kind, body) => {
    const request = captured(type, body);
    expect(request.body.kind).toBe(kind);
    expect(await sent(request, rows({ name: 'x' }))).toMatchObject({
      body,
      headers: { 'content-type': type },
    });
  });

  test('edited GraphQL keeps the digits of its variables', async () => {
    const request = captured(
      'application/json',
      '{"query":"{a}","variables":{"n":9007199254740993}}',
    );
    request.body.query = '{\n"b"}';
    expect((await sent(request)).body).toBe(
      '{"query":"{\\n\\"b\\"}","variables":{"n":9007199254740993}}',
    );
  });

  test.each([
    ['application/json', 'form', 'application/x-www-form-urlencoded'],
    ['application/json', 'text', 'application/json'],
    ['application/vnd.api+json', 'json', 'application/vnd.api+json'],
    ['multipart/form-data; boundary=b', 'text', 'text/plain; charset=utf-8'],
  ])('with %s typed, choosing %s sends %s', async (typed, kind, expected) => {
    const request = withBodyKind(post({}, { headers: rows({ 'Content-Type': typed }) }), kind);
    expect((await sent(request)).headers['content-type']).toBe(expected);
  });

  test('a body that had no type gets none', async () => {
    const request = editSent({ method: 'PUT', url: 'https://a.test/', headers: [], body: '{}' });
    expect((await sent(request)).headers).toEqual({});
  });

  test('multipart keeps line breaks, quotes in names, and files', async () => {
    const file = { ...entry('up', ''), fileName: 'é.txt', file: new Blob(['--x\r\n']) };
    const parts = [entry('a"b', '1\n2'), entry('off', 'x', false), file];
    const stale = rows({ 'Content-Type': 'multipart/form-data; boundary=old' });
    expect(
      await formOf(await sent(post({ kind: 'multipart', parts }, { headers: stale }))),
    ).toEqual([
      ['a"b', '1\n2'],
      ['up', 'é.txt', '--x\r\n'],
    ]);
  });

  test('editing one parameter leaves the spelling of the others', () => {
    const query = 'a=%7e+b&flag&c=1';
    expect(pairsOf(query).map(({ value }) => value)).toEqual(['~ b', '', '1']);
    expect(withPair(query, 2, { name: 'c', value: 'x&y {{v}}' })).toBe(
      'a=%7e+b&flag&c=x%26y%20{{v}}',
    );
    expect(withPair(query, 1)).toBe('a=%7e+b&c=1');
  });
});

describe('variables', () => {
  test('are filled in everywhere, and stay one value in a query or a form', async () => {
    const request = post(
      { kind: 'form', text: 'q={{q}}' },
      { url: '{{base}}/x?q={{ q }}', auth: newAuth({ kind: 'bearer', token: '{{t}}' }) },
    );
    const variables = [
      ...rows({ base: 'http://{{host}}', host: 'a.test', q: 'a&b=#$&', t: 'old' }),
    ];
    expect(await sent(request, [...variables, entry('t', 'new')])).toMatchObject({
      url: 'http://a.test/x?q=a%26b%3D%23%24%26',
      body: 'q=a%26b%3D%23%24%26',
      headers: { authorization: 'Bearer new' },
    });
  });

  test('each undefined one is named, but not those in what is not sent', () => {
    const request = post(
      { kind: 'json', text: '{"a":{{a}}}', query: '{{hidden}}' },
      { url: 'https://{{constructor}}/', headers: [entry('X', '{{off}}', false)] },
    );
    expect(problemOf(() => prepare(request, [entry('a', '1', false)]))).toEqual({
      code: 'undefinedVariables',
      names: '{{constructor}}, {{a}}',
      count: 2,
    });
  });

  test('a circle and a doubling chain are refused', () => {
    const request = newRequest({ url: '{{v0}}' });
    const doubling = Array.from({ length: 60 }, (_, at) =>
      entry(`v${at}`, `{{v${at + 1}}}`.repeat(2)),
    );
    expect(problemOf(() => prepare(request, rows({ v0: '{{b}}', b: '{{v0}}' }))).code).toBe(
      'circularVariable',
    );
    expect(problemOf(() => prepare(request, [...doubling, entry('v60', 'x')])).code).toBe(
      'variablesTooLong',
    );
  });
});

describe('addresses and headers', () => {
  test.each([
    ['localhost:3000/a', 'http://localhost:3000/a'],
    ['127.0.0.1:8080', 'http://127.0.0.1:8080/'],
    ['[::1]:8080/', 'http://[::1]:8080/'],
    [' example.com/a b#top ', 'https://example.com/a%20b'],
  ])('%s goes to %s', async (url, expected) => {
    expect((await sent(newRequest({ url }))).url).toBe(expected);
  });

  test('Basic credentials are UTF-8, as in RFC 7617, and may stand in the URL', async () => {
    const expected = {
      url: 'http://a.test/',
      headers: { authorization: 'Basic dGVzdDoxMjPCow==' },
    };
    const auth = newAuth({ kind: 'basic', user: 'test', password: '123£' });
    expect(await sent(newRequest({ url: 'http://a.test/', auth }))).toMatchObject(expected);
    expect(await sent(newRequest({ url: 'http://test:123%C2%A3@a.test/' }))).toMatchObject(
      expected,
    );
  });

  test.each([
    ['noUrl', { url: ' ' }],
    ['badUrl', { url: 'file:///etc/hosts' }],
    ['badUrl', { url: 'javascript:alert(1)' }],
    ['badUrl', { url: '/only/a/path' }],
    ['badMethod', { method: 'TRACE' }],
    ['bodyNotAllowed', { method: 'GET' }],
    ['badHeaderName', { headers: rows({ 'a b': '1' }) }],
    ['badHeaderValue', { headers: rows({ a: '1\r\nb: 2' }) }],
    ['missingFile', post({ kind: 'multipart', parts: [{ ...entry('f', ''), fileName: 'a' }] })],
    ['badGraphQlVariables', post({ kind: 'graphql', query: '{a}', variables: '1,"x":2' })],
  ])('%s stops the send', (code, fields) => {
    expect(problemOf(() => prepare(post({ kind: 'json', text: '1' }, fields), [])).code).toBe(code);
  });

  test('the rule matches one marked request of one tab, and joins repeated headers', () => {
    const headers = [entry('Cookie', 'a=1'), entry('cookie', 'b=2'), entry('Accept', '', false)];
    const outgoing = prepare(newRequest({ url: 'http://a.test', headers, sendsCookies: true }), []);
    const { condition, action } = headerRule(outgoing, {
      id: 1,
      tabId: 7,
      extensionId: 'e',
      mark: '#m',
    });
    expect(condition).toMatchObject({ urlFilter: '#m|', tabIds: [7], initiatorDomains: ['e'] });
    expect(action.requestHeaders).toContainEqual({
      header: 'cookie',
      value: 'a=1; b=2',
      operation: 'append',
    });
    expect(action.requestHeaders).toContainEqual({ header: 'accept', operation: 'remove' });
  });
});

describe('redirects', () => {
  const headers = rows({
    Cookie: 'a=1',
    'X-Api-Key': 'k',
    'X-Own': '{{mine}}',
    Host: 'h',
    Accept: '*/*',
  });
  const variables = [entry('mine', '{{inner}}'), { ...entry('inner', 's'), secret: true }];
  const auth = newAuth({ kind: 'bearer', token: 't' });
  const first = prepare(
    post({ kind: 'json', text: '1' }, { headers, auth, sendsCookies: true }),
    variables,
  );
  const namesOf = (outgoing) => outgoing.headers.map(({ name }) => name);

  test.each(['https://b.test/', 'http://a.test/', 'https://a.test:8443/', '//u:p@sub.a.test/'])(
    'no credential goes to %s, nor comes back afterwards',
    (location) => {
      const away = redirected(first, 307, location);
      for (const hop of [away, redirected(away, 307, 'https://a.test/')]) {
        expect(namesOf(hop)).toEqual(['Accept', 'Content-Type']);
        expect([hop.sendsCookies, hop.url.password]).toEqual([false, '']);
      }
    },
  );

  test('the same origin gets everything', () => {
    expect(redirected(first, 308, '/b')).toEqual({ ...first, url: new URL('https://a.test/b') });
  });

  test.each([
    ['POST', 301, 'GET'],
    ['POST', 302, 'GET'],
    ['PUT', 302, 'PUT'],
    ['PUT', 303, 'GET'],
  ])('%s after %i becomes %s', (method, status, expected) => {
    const next = redirected({ ...first, method }, status, '/b');
    expect([next.method, next.body !== undefined]).toEqual([expected, expected !== 'GET']);
  });

  test('a password in the body, or another scheme, stops the redirect', () => {
    const login = prepare(post({ kind: 'form', text: 'user=a&password=b' }), []);
    expect(redirected(login, 307, 'https://b.test/')).toBe('bodyHasCredentials');
    expect(redirected(login, 303, 'https://b.test/').body).toBeUndefined();
    expect(redirected(first, 302, 'file:///etc/hosts')).toBe('notHttp');
  });
});

test.each([
  ['CERT_DATE_INVALID', 'certificate'],
  ['SSL_PROTOCOL_ERROR', 'secureConnection'],
  ['CONNECTION_TIMED_OUT', 'unreachable'],
  ['HTTP2_PROTOCOL_ERROR', 'network'],
])('Chrome’s %s is named as %s', (name, code) => {
  const cause = `net::ERR_${name}`;
  expect(networkError(cause, new URL('https://a.test:1/')).problem).toEqual({
    code,
    values: { host: 'a.test:1', cause },
  });
});
