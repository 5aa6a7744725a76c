import { expect, test } from 'vitest';
import { filterByLabel } from '@/lib/viewer/label-filter';

const items = ['Collapse all', 'Copy path', 'Expand all', 'Palette'].map((label) => ({ label }));

test.each([
  ['everything for no words', ' ', ['Collapse all', 'Copy path', 'Expand all', 'Palette']],
  ['words in any order, case or accent', 'ALL éxp', ['Expand all']],
  [
    'word starts before middles and gaps',
    'pa',
    ['Copy path', 'Palette', 'Expand all', 'Collapse all'],
  ],
  ['nothing for letters that no label has', '(z', []],
])('the palette finds %s', (_name, query, labels) => {
  expect(filterByLabel(items, query).map(({ label }) => label)).toEqual(labels);
});
