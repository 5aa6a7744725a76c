import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const headers = { 'content-security-policy': "default-src 'none'; sandbox" };

async function openTable(body, options = {}) {
  const { url } = harness.server.serve(body, options);
  const viewer = new ViewerPage(await harness.open(`${url}#view=table`));
  await viewer.waitFor('[role=grid]:focus [role=gridcell]');
  return viewer;
}

const activeCell = async (viewer) => (await viewer.texts('[role=gridcell][data-active]'))[0];

test('sorts exactly, filters, charts and leads to the tree, in a sandbox', async () => {
  const items = Array.from({ length: 5000 }, (_, at) => {
    const id = 9007199254740992n + BigInt(at);
    const note = at % 2 ? '' : ',"note":null';
    return `{"id":${id},"user":{"name":"user ${at}"},"score":${(at % 700) - 100}.0${note}}`;
  });
  const viewer = await openTable(`{"tags":[1],"items":[${items}]}`, { headers });
  const row = () => viewer.texts('[aria-rowindex="2"] [role=gridcell]');
  expect(await viewer.status()).toContain('Showing json.items');
  await expect.poll(row).toEqual(['9007199254740992', 'user 0', '-100.0', 'null']);

  await viewer.press('ArrowUp', 'Enter', 'Enter');
  await expect.poll(row).toEqual(['9007199254745991', 'user 4999', '-1.0', 'missing']);
  await viewer.click('Filter rows');
  await viewer.page.keyboard.sendCharacter('USER 12');
  await expect.poll(viewer.status).toContain('111 of 5,000 rows');
  await viewer.click('Chart');
  await viewer.waitFor('svg[aria-label^="Bar chart of id: 111 values"]');

  await viewer.click('user 1298');
  await viewer.press('Enter');
  await expect.poll(viewer.active).toBe('"name": "user 1298"');
});

test('copies cells, rows and what is not hidden, safely for a spreadsheet', async () => {
  const viewer = await openTable(
    '[{"id":9007199254740993,"name":"=1+1","tags":["a"]},{"id":2,"name":"two\\nlines","tags":null}]',
  );
  async function expectCopy(text) {
    await viewer.press('Control+c');
    await expect.poll(() => harness.clipboard.read()).toBe(text);
  }
  await viewer.press('Shift+ArrowRight', 'Shift+ArrowDown');
  await expectCopy(`9007199254740993\t'=1+1\r\n2\t"two\nlines"`);
  await viewer.click('0[role="rowheader"]');
  await expectCopy(`9007199254740993\t'=1+1\t"[""a""]"`);

  await viewer.click('Columns', 'name[role="checkbox"]');
  await expectAccessible(viewer);
  await viewer.press('Escape');
  await viewer.click('Index');
  await expectCopy('id\ttags\r\n9007199254740993\t"[""a""]"\r\n2\t');
  await viewer.press('Home', 'Shift+F10');
  await viewer.click('Hide 1 column');
  await expect.poll(() => viewer.texts('[role=columnheader]')).toEqual(['#', 'tags']);
});

test('outlasts a reload, and draws only the cells in sight of thousands of columns', async () => {
  const record = (row) => Array.from({ length: 3000 }, (_, column) => row * 10_000 + column);
  const viewer = await openTable(JSON.stringify(Array.from({ length: 80 }, (_, at) => record(at))));
  await expect.poll(() => viewer.page.evaluate('history.state?.jsonLoupe.view')).toBe('table');
  await viewer.page.reload();
  await viewer.waitFor('[role=grid]:focus [role=gridcell]');
  await viewer.press('Control+End');
  await expect.poll(() => activeCell(viewer)).toBe('792999');
  expect((await viewer.texts('[role=gridcell]')).length).toBeLessThan(1500);

  await viewer.page.setViewport({ width: 400, height: 300 });
  await expectAccessible(viewer);

  await viewer.press('Enter');
  await expect.poll(viewer.active).toBe('792999');
});

test.each([
  ['a whole document', '}'],
  ['one that is cut short', ',"cut":['],
])('works on a node of %s, and explains one that has no array', async (_, ending) => {
  const { url } = harness.server.serve(`{"long":[1,2,3],"short":[{"a":7}],"none":{}${ending}`);
  const viewer = new ViewerPage(await harness.open(url));
  await viewer.waitFor(ending === '}' ? '[role=tree]' : '[role=alert]');
  await viewer.click('Tree');
  await viewer.ready();
  async function showTableOf(path, row) {
    await viewer.goTo(path);
    await expect.poll(viewer.active).toContain(row);
    await viewer.click('Tools', 'Use this node in tools');
    await viewer.click('Tools', 'Table');
  }
  await showTableOf('/short', '"short"');
  await viewer.waitFor('[role=grid]:focus [role=gridcell]');
  await viewer.press('Enter');
  await expect.poll(viewer.active).toBe('"a": 7');
  await showTableOf('/none', '"none"');
  await expect.poll(viewer.status).toContain('A table needs an array');
});

test('finds a column that one record of 12 MB has', async () => {
  const record = `{"text":"x"},${' '.repeat(4000)}`;
  const viewer = await openTable(`[${record.repeat(2990)}{"rare":7},${record.repeat(9)}{}]`);
  await expect.poll(viewer.status).toContain('3,001 rows, 2 columns');
  await viewer.click('rare');
  await viewer.click('7[role="gridcell"]');
  await viewer.press('Enter');
  await expect.poll(viewer.active).toBe('"rare": 7');
});
