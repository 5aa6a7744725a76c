import { describe, expect, test } from 'vitest';
import { exportRequests } from '@/lib/requests/export';
import { entry, newAuth } from '@/lib/requests/request';
import { parseSaved, recordOf } from '@/lib/requests/saved-format';
import { post, rows, sent } from './support';

const common = { id: 'id', name: 'n', order: 1, keepsCredentials: false };
const saved = (request) => ({ ...common, kind: 'request', collection: 'c', leftOut: [], request });

describe('credentials', () => {
  const json = (text) => post({ kind: 'json', text });
  const places = {
    Basic: post({}, { auth: newAuth({ kind: 'basic', user: 'u', password: 'SESAME' }) }),
    Bearer: post({}, { auth: newAuth({ kind: 'bearer', token: 'SESAME' }) }),
    Cookie: post({}, { headers: rows({ Cookie: 'a={{a}}; b=SESAME' }) }),
    'X-Api-Key': post({}, { headers: [entry('X-Api-Key', 'SESAME', false)] }),
    'user:password@': post({}, { url: 'https://u:SESAME@a.test/' }),
    access_token: post({}, { url: 'https://a.test/?access_token=SESAME' }),
    client_secret: post({ kind: 'form', text: 'a=1&client_secret=SESAME' }),
    password: json('{"user":{"password": "a\\"SESAME"}}'),
    apiKey: post({ kind: 'graphql', query: '{a}', variables: '{"apiKey":"SESAME"}' }),
    pwd: post({ kind: 'multipart', parts: rows({ pwd: 'SESAME' }) }),
  };

  test.each(Object.entries(places))(
    '%s is stored and exported only when asked',
    (name, request) => {
      const record = recordOf(saved(request), []);
      expect(JSON.stringify(record)).not.toContain('SESAME');
      expect(record.leftOut).toEqual([name]);
      expect(JSON.stringify(recordOf({ ...saved(request), keepsCredentials: true }, []))).toContain(
        'SESAME',
      );
      const content = { requests: [{ name: 'n', request }], variables: [] };
      expect(exportRequests(content, 'http', true).text).toContain('SESAME');
      for (const format of ['http', 'curl']) {
        const { text, credentials } = exportRequests(content, format, false);
        expect([text.includes('SESAME'), credentials]).toEqual([false, [name]]);
      }
    },
  );

  test('what is no credential, or only refers to one, is stored whole', () => {
    const request = {
      ...json('{"author":"A","max_tokens":5,"token":"{{t}}"}'),
      url: 'https://a.test/@me?sortKey=a&to=a@b.test',
      headers: rows({ Authorization: 'Bearer {{t}}', Cookie: 'sid={{s}}' }),
    };
    expect(recordOf(saved(request), [])).toMatchObject({ request, leftOut: [] });
  });

  test('what a kind that is not chosen holds is never stored', () => {
    const request = post({ kind: 'none', text: 'SESAME' }, { auth: newAuth({ token: 'SESAME' }) });
    const record = recordOf({ ...saved(request), keepsCredentials: true }, []);
    expect(JSON.stringify(record)).not.toContain('SESAME');
  });

  test('a variable is one by its name, its mark or its use', () => {
    const request = post(
      {},
      { url: '{{base}}/{{m}}', auth: newAuth({ kind: 'bearer', token: '{{a}}' }) },
    );
    const variables = [
      ...rows({ base: 'https://a.test', a: '{{b}}', b: 'SESAME', apiKey: 'SESAME', unused: 'x' }),
      { ...entry('m', 'SESAME'), secret: true },
    ];
    const record = recordOf({ ...common, kind: 'environment', variables }, [request]);
    expect(record.variables.map(({ value }) => value)).toEqual([
      'https://a.test',
      '{{b}}',
      '',
      '',
      'x',
      '',
    ]);
    const content = { requests: [{ name: 'n', request }], variables };
    expect(exportRequests(content, 'http', false).text).not.toMatch(/SESAME|unused/);
    expect(exportRequests(content, 'curl', false).text).toContain('Bearer {{b}}');
    expect(exportRequests(content, 'curl', true).text).toContain('Bearer SESAME');
  });
});

describe('the stored format', () => {
  // As version 1 wrote them. These must open for good.
  const REQUEST = `{"version":1,"name":"Create","order":1790000000000,"keepsCredentials":true,"kind":"request","collection":"c","leftOut":[],"request":{"method":"POST","url":"{{base}}/a","headers":[{"name":"A","value":"1","enabled":true}],"auth":{"kind":"bearer","user":"","password":"","token":"t"},"body":{"kind":"json","text":"1.0","parts":[],"query":"","variables":"","operationName":"","fileName":""},"sendsCookies":false,"followsRedirects":true,"fillsVariables":true,"timeoutSeconds":30}}`;
  const ENVIRONMENT = `{"version":1,"name":"Test","order":1790000000001,"keepsCredentials":false,"kind":"environment","variables":[{"name":"base","value":"https://a.test","enabled":true},{"name":"s","value":"","enabled":false,"secret":true}]}`;

  test('records of version 1 open, and send what was saved', async () => {
    const { request } = parseSaved('a', JSON.parse(REQUEST));
    const { variables } = parseSaved('b', JSON.parse(ENVIRONMENT));
    expect(await sent(request, variables)).toEqual({
      method: 'POST',
      url: 'https://a.test/a',
      headers: { a: '1', 'content-type': 'application/json', authorization: 'Bearer t' },
      body: '1.0',
    });
  });

  test.each([
    ['newer', { ...JSON.parse(REQUEST), version: 2 }],
    ['corrupt', { ...JSON.parse(REQUEST), request: null }],
    ['corrupt', 'text'],
  ])('a %s record is told apart', (problem, stored) => {
    expect(parseSaved('a', stored)).toEqual({ kind: 'unreadable', id: 'a', problem });
  });

  test('a file is stored by its name alone', () => {
    const request = post({ kind: 'file', fileName: 'a.bin', file: new Blob(['x']) });
    const { body } = recordOf(saved(request), []).request;
    expect([body.fileName, body.file]).toEqual(['a.bin', undefined]);
  });
});
