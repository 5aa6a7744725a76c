import { expect, test } from 'vitest';
import { pagesOfHeaders, resolvePages } from '@/lib/http/page-links';

test.each([
  ['</p?n=3>; rel="next", </p?n=9>; rel="last"', { next: '/p?n=3', last: '/p?n=9' }],
  ['</p?ids=1,2;x>;REL=Prev', { previous: '/p?ids=1,2;x' }],
  ['</a>; title="x, rel=last; <b>"; rel="first prev"', { first: '/a', previous: '/a' }],
  ['</a>; rel=next, </b>; rel=next', { next: '/a' }],
  ['</a>; rel=next; anchor="/other", </style.css>; rel=preload', {}],
])('reads the Link header %s', (value, pages) => {
  expect(pagesOfHeaders([{ name: 'Link', value }])).toEqual(pages);
});

test('resolves links, and keeps only those to http(s) addresses', () => {
  const pages = { next: '?page=2', last: 'javascript:alert(1)', first: 'http://[' };
  expect(resolvePages(pages, 'https://api.test/users?page=1')).toEqual({
    next: 'https://api.test/users?page=2',
  });
  expect(resolvePages(pages)).toEqual({});
});
