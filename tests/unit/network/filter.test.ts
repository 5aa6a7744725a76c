import { expect, test } from 'vitest';
import { compileFilter } from '@/lib/network/filter';
import { samplePost, sampleRequest } from './sample-request';

const requests = Object.entries({
  users: sampleRequest({ url: 'https://a.test/Users?q=caf%C3%A9+noir&rate=5%' }),
  missing: sampleRequest({ url: 'https://a.test/users/7', method: 'DELETE', status: 404 }),
  graph: samplePost('{"query":"query GetCart { cart }"}', undefined, { status: 429 }),
  failed: sampleRequest({ url: 'https://b.test:8080/a-b(c)', status: 0 }),
});

test.each([
  ['', 'users missing graph failed'],
  ['USERS', 'users missing'],
  ['users /7', 'missing'],
  ['-users', 'graph failed'],
  ['Method:post', 'graph'],
  ['method:post,delete', 'missing graph'],
  ['-method:GET', 'missing graph'],
  ['status:404', 'missing'],
  ['status:4xx -status:404', 'graph'],
  ['status:40', 'missing'],
  ['status:0', 'failed'],
  ['status:bad', ''],
  ['getcart', 'graph'],
  ['"café noir"', 'users'],
  ['"noir café"', ''],
  ['-"café no', 'missing graph failed'],
  ['"status:404"', ''],
  ['b.test:8080 a-b(', 'failed'],
  ['- status: method: ""', 'users missing graph failed'],
])('the filter `%s` keeps: %s', (text, expected) => {
  const passes = compileFilter(text);
  const kept = requests.filter(([, request]) => passes(request)).map(([name]) => name);
  expect(kept.join(' ')).toBe(expected);
});
