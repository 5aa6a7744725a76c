import { describe, expect, test } from 'vitest';
import { importFile } from '@/lib/requests/files/import-file';
import { readHttpFile } from '@/lib/requests/files/read-http';
import { writeHttpFile } from '@/lib/requests/files/write-http';
import { holdsRequests } from '@/lib/requests/recognize';
import { entry, newAuth } from '@/lib/requests/request';
import { formOf, post, rows, sent } from './support';

const allSent = ({ requests, variables }) =>
  Promise.all(requests.map(({ request }) => sent(request, variables)));

describe('.http files', () => {
  const FILE = `@host = a.test
@base = https://{{host}}

### List
GET {{base}}/users
    ?page=2
    &size=10 HTTP/1.1
# Accept: text/html
Authorization: Basic Aladdin open sesame

###
# @name create
< {%
  request.variables.set("a", 1)
%}
POST /users HTTP/1.1
Host: localhost:8080
Content-Type: application/json

{"id": 9007199254740993,

 "é": 1.0}

> {% client.log(1) %}

// The next one signs in.
###
POST {{base}}/login
Content-Type: application/x-www-form-urlencoded
Authorization: Digest user secret

a=1
&b=2
###
GRAPHQL {{base}}/graphql

query { a }

{"n": 1.50}
###
not a request
curl {{base}}/c -X DELETE
`;

  test.each([
    ['UTF-8', Buffer.from(FILE)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
  ])('reads requests, variables and what it skips, in %s', async (_, bytes) => {
    const imported = await importFile(new File([bytes], 'api.http'));
    expect(imported.name).toBe('api');
    expect(imported.requests.slice(0, 2).map(({ name }) => name)).toEqual(['List', 'create']);
    expect(await allSent(imported)).toEqual([
      {
        method: 'GET',
        url: 'https://a.test/users?page=2&size=10',
        headers: { authorization: 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==' },
      },
      {
        method: 'POST',
        url: 'http://localhost:8080/users',
        headers: { 'content-type': 'application/json' },
        body: '{"id": 9007199254740993,\n\n "é": 1.0}',
      },
      {
        method: 'POST',
        url: 'https://a.test/login',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: 'a=1&b=2',
      },
      {
        method: 'POST',
        url: 'https://a.test/graphql',
        headers: { 'content-type': 'application/json' },
        body: '{"query":"query { a }","variables":{"n": 1.50}}',
      },
      { method: 'DELETE', url: 'https://a.test/c', headers: {} },
    ]);
    expect(imported.skipped.map(({ kind, what }) => `${kind} ${what}`)).toEqual([
      'script prerequest',
      'script response',
      'auth Digest',
      'line 41',
    ]);
  });

  test.each([
    post({ kind: 'json', text: '{"n":1.0,"v":"{{v}}"}' }, { headers: rows({ A: '{{v}}' }) }),
    post({ kind: 'text', text: 'a\n### b\nGET http://b.test\n< /etc/hosts\n> {% x %}\n\n# c' }),
    post({ kind: 'text', text: '< ./secret' }),
    post({ kind: 'text', text: 'Hello {{v}} {{{v}}}' }, { fillsVariables: false }),
    post({ kind: 'graphql', query: '{ a }', variables: '{"n":1.0}' }),
    post({ kind: 'graphql', query: 'query A { a }', operationName: 'A' }),
    post(
      { kind: 'form', text: 'a={{v}}' },
      { auth: newAuth({ kind: 'basic', user: 'a b', password: '{{v}}' }) },
    ),
  ])('an export reads back as the same request: $body.text$body.query', async (request) => {
    const variables = rows({ v: 'C:\\new & old' });
    const read = readHttpFile(
      writeHttpFile([{ name: 'a\nGET http://b.test', request }], variables),
    );
    expect(await allSent(read)).toEqual([await sent(request, variables)]);
  });

  test('multipart reads back, with its file to choose again', async () => {
    const parts = [
      entry('a', '1\n2'),
      { ...entry('f', ''), fileName: 'x.png', file: new Blob(['x']) },
    ];
    const request = post({ kind: 'multipart', parts });
    const { requests, skipped } = readHttpFile(writeHttpFile([{ name: 'up', request }], []));
    expect(skipped).toEqual([{ kind: 'file', what: 'x.png', where: 'up' }]);
    requests[0].request.body.parts[1].file = new Blob(['y']);
    expect(await formOf(await sent(requests[0].request))).toEqual([
      ['a', '1\n2'],
      ['f', 'x.png', 'y'],
    ]);
  });
});

describe('Postman files', () => {
  const collection = (version, settings) =>
    JSON.stringify({
      item: [
        {
          name: 'Users',
          auth: {
            type: 'basic',
            basic: settings({ username: 'Aladdin', password: 'open sesame' }),
          },
          event: [{ listen: 'prerequest', script: { exec: ['run()'] } }],
          item: [
            {
              name: 'One',
              event: [{ listen: 'test', script: { exec: [''] } }],
              request: {
                header: [{ key: 'A', value: '1', disabled: true }],
                url: {
                  raw: '{{base}}/users/:id?a=:id',
                  variable: [{ key: 'id', value: '{{id}}' }],
                },
              },
            },
          ],
        },
        { name: 'Plain', request: 'https://a.test/plain' },
        {
          name: 'Form',
          request: {
            method: 'post',
            auth: { type: 'oauth2', oauth2: settings({ accessToken: 'x' }) },
            header: 'B: 2\n// C: 3',
            url: {
              protocol: 'http',
              host: ['a', 'test'],
              port: 81,
              path: ['f'],
              query: [{ key: 'off', disabled: true }],
            },
            body: { mode: 'urlencoded', urlencoded: [{ key: 'a b', value: '{{base}}&' }] },
          },
        },
        {
          name: 'Raw',
          request: {
            method: 'PUT',
            url: '{{base}}',
            auth: { type: 'apikey', apikey: settings({ key: 'k', value: 'v', in: 'query' }) },
            body: { mode: 'raw', raw: '[1.0]', options: { raw: { language: 'json' } } },
          },
        },
      ],
      auth: { type: 'bearer', bearer: settings({ token: 't' }) },
      variable: [
        { key: 'base', value: 'https://a.test' },
        { key: 'id', value: 'DIGITS' },
      ],
      info: {
        name: 'Shop',
        schema: `https://schema.getpostman.com/json/collection/${version}/collection.json`,
      },
    }).replace('"DIGITS"', '9007199254740993');
  const asList = (object) => Object.entries(object).map(([key, value]) => ({ key, value }));

  test.each([
    ['v2.0.0', (object) => object],
    ['v2.1.0', asList],
  ])('reads a collection of %s', async (version, settings) => {
    const file = new File([collection(version, settings)], 'any.json');
    expect(await holdsRequests(file, false)).toBe(true);
    const imported = await importFile(file);
    expect(imported.requests.map(({ name }) => name)).toEqual([
      'Users / One',
      'Plain',
      'Form',
      'Raw',
    ]);
    expect(await allSent(imported)).toEqual([
      {
        method: 'GET',
        url: 'https://a.test/users/9007199254740993?a=:id',
        headers: { authorization: 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==' },
      },
      { method: 'GET', url: 'https://a.test/plain', headers: { authorization: 'Bearer t' } },
      {
        method: 'POST',
        url: 'http://a.test:81/f',
        headers: { b: '2', 'content-type': 'application/x-www-form-urlencoded' },
        body: 'a%20b=https%3A%2F%2Fa.test%26',
      },
      {
        method: 'PUT',
        url: 'https://a.test/?k=v',
        headers: { 'content-type': 'application/json' },
        body: '[1.0]',
      },
    ]);
    expect(imported.skipped).toEqual([
      { kind: 'script', what: 'prerequest', where: 'Users' },
      { kind: 'parameter', what: 'off', where: 'Form' },
      { kind: 'auth', what: 'oauth2', where: 'Form' },
    ]);
  });

  test('reads an environment, with what is secret or turned off', async () => {
    const values = [
      { key: 'a', value: 'x', type: 'secret', enabled: true },
      { key: 'b', value: 1, enabled: false },
      null,
    ];
    const file = new File([JSON.stringify({ name: 'Test', values })], 'test.json');
    expect(await holdsRequests(file, false)).toBe(true);
    expect(await importFile(file)).toMatchObject({
      kind: 'environment',
      name: 'Test',
      variables: [{ ...entry('a', 'x'), secret: true }, entry('b', '1', false)],
    });
  });

  test.each(['{"item":[],"info":{"name":"a"}}', '{"values":[{"key":"a","value":1}]}'])(
    'other JSON stays a document: %s',
    async (text) => expect(await holdsRequests(new File([text], 'a.json'), false)).toBe(false),
  );
});

test.each([
  ['a.postman_collection.json', '{"item": [\n{]', 'notJson', { line: 2, column: 2 }],
  ['a.postman_collection.json', '{"requests": [], "order": []}', 'notPostman', {}],
  ['a.http', '# nothing here', 'noRequests', {}],
  ['big.http', new Uint8Array(50_000_001), 'fileTooLarge', { megabytes: 50 }],
])('%s is refused with its cause', async (name, content, code, values) => {
  await expect(importFile(new File([content], name))).rejects.toMatchObject({
    problem: { code, values: { name, ...values } },
  });
});
