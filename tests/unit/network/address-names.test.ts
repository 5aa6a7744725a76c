import { expect, test } from 'vitest';
import { AddressNames } from '@/lib/network/address-names';

const requestsFor = (addresses: string[]) =>
  addresses.map((address, id) => ({ id, url: new URL(address, 'https://a.test').href }));

test.each([
  ['/api/users /api/items?page=2 /api/items', 'users items?page=2 items'],
  ['/api/users/1 /api/orders/1', 'users/1 orders/1'],
  ['/users/1 /users/1', 'users/1 users/1'],
  ['/v1/users/me /v2/users/me /v2/teams/me', 'v1/users/me v2/users/me teams/me'],
  ['/users /v2/users /users/', '/users v2/users users/'],
  ['/v1/users //b.test/v1/users /other', 'a.test/v1/users b.test/v1/users other'],
  ['//a.test:81/x //a.test:82/x', 'a.test:81/x a.test:82/x'],
  ['/x wss://a.test/x', 'https://a.test/x wss://a.test/x'],
  ['/ //b.test/?a', 'a.test b.test?a'],
])('names %s as %s', (addresses, expected) => {
  const requests = requestsFor(addresses.split(' '));
  const names = new AddressNames();
  names.cover(requests);
  expect(requests.map((request) => names.nameOf(request)).join(' ')).toBe(expected);
});

test('lengthens a name when its twin arrives, and shortens it when the twin is cleared', () => {
  const [first, second] = requestsFor(['/users/me', '/teams/me']);
  const names = new AddressNames();
  const after = [[first], [first, second], [first]].map((list) => {
    names.cover(list);
    return names.nameOf(first);
  });
  expect(after).toEqual(['me', 'users/me', 'me']);
});

test('names text that is no URL by itself', () => {
  expect(new AddressNames().nameOf({ id: 1, url: 'not a url' })).toBe('not a url');
});
