import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const BODY = '{"items":[{"id":9007199254740993,"unit-price":1.0},{"id":2,"unit-price":2.50}]}';
const STRICT = { headers: { 'content-security-policy': "default-src 'none'; sandbox" } };
const typed = ({ page }) => page.$eval('>>> [role=combobox]:focus', (input) => input.value);
const options = (viewer) => viewer.texts('[role=option] span');

async function openBar(viewer: ViewerPage) {
  await viewer.press('q');
  await viewer.waitFor('[role=combobox]:focus');
}

async function ask(viewer: ViewerPage, query: string) {
  await viewer.press('Control+a');
  await viewer.page.keyboard.sendCharacter(query);
  await viewer.press('Enter');
}

test('completes keys, and keeps a query for its own origin only', async () => {
  const { url } = harness.server.serve(BODY, STRICT);
  const viewer = new ViewerPage(await harness.open(`${url}#jmespath=`));
  await viewer.ready();
  await viewer.waitFor('[role=combobox]');
  await openBar(viewer);
  await viewer.page.keyboard.sendCharacter('items[*].');
  await expect.poll(() => options(viewer)).toEqual(['id', 'unit-price']);
  await viewer.press('ArrowDown', 'ArrowDown', 'Enter', 'Enter');
  await expect.poll(viewer.rows).toEqual(['[', '1.0,', '2.50', ']']);
  expect(await viewer.status()).toContain('2 items');
  expect(await typed(viewer)).toBe('items[*]."unit-price"');
  await viewer.press('ArrowUp');
  await expect.poll(() => options(viewer)).toContain('items[*]."unit-price"');

  const elsewhere = harness.server.serve(BODY).url.replace('127.0.0.1', 'localhost');
  const other = new ViewerPage(await harness.open(`${elsewhere}#jq=.items`));
  await expect.poll(other.status).toContain('1 output');
  await other.click('Recent queries');
  await expect.poll(other.status).toContain('No queries have been kept here.');

  // axe-core needs timers, which a sandboxed page lacks.
  await ask(other, 'nope');
  await other.waitFor('code mark');
  await other.press('ArrowUp');
  await other.waitFor('[role=option]');
  await other.press('ArrowDown');
  await expectAccessible(other, '.viewer');
});

test('goes from a row of a JSONPath result to its node', async () => {
  const viewer = await ViewerPage.open(harness, BODY, STRICT);
  await openBar(viewer);
  await ask(viewer, '$.items[1]');
  await expect.poll(viewer.status).toContain('1 match');
  await expect.poll(viewer.rows).toHaveLength(6);
  await viewer.press('Escape', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'o');
  await expect.poll(viewer.rows).toContain('"unit-price": 1.0');
  await expect.poll(viewer.active).toBe('"unit-price": 2.50');

  await openBar(viewer);
  await ask(viewer, '$.items[?@.id = 2]');
  await expect.poll(viewer.alert).toMatch(/character 15:\s+Write == /);

  const query = encodeURIComponent('$..[?@.id > 9007199254740992].*');
  await viewer.page.goto(`${viewer.page.url().split('#')[0]}#jsonpath=${query}`);
  await expect.poll(viewer.rows).toEqual(['[', '9007199254740993,', '1.0', ']']);
});

test('links back into JSON Lines, and leaves room to search beside a tool at 400 px', async () => {
  const { url } = harness.server.serve('{"a":1}\n{"a":2}\n');
  const viewer = new ViewerPage(await harness.open(`${url}#jsonpath=$`));
  await expect.poll(viewer.status).toContain('1 match');
  await expect.poll(viewer.rows).toHaveLength(10);
  await openBar(viewer);
  await viewer.press('Escape', 'End', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'o');
  await expect.poll(viewer.rows).toHaveLength(6);
  await expect.poll(viewer.active).toBe('"a": 2');

  await viewer.click('Tools', 'Table');
  await viewer.page.setViewport({ width: 400, height: 700 });
  const width = await viewer.page.$eval('>>> [role=searchbox]', (box) => box.offsetWidth);
  expect(width).toBeGreaterThan(100);
});

test('runs queries from links, marks an error, and cancels an endless query', async () => {
  const { url } = harness.server.serve(BODY, STRICT);
  const viewer = new ViewerPage(await harness.open(`${url}#jq=.items[]%20|%20.id`));
  await expect.poll(viewer.rows).toEqual(['9007199254740993', '2']);
  await openBar(viewer);
  await ask(viewer, '.items | nope');
  await expect.poll(viewer.alert).toMatch(/character 10:\s+nope\/0 is not defined/);
  expect(await viewer.texts('code mark')).toEqual(['n']);

  await ask(viewer, 'until(false; .)');
  await viewer.click('Cancel');
  await expect.poll(viewer.status).toContain('Cancelled.');

  // At 16 bytes an item, more than the 256 MB of memory that jq-wasm comes with.
  await ask(viewer, '[] | .[17000000] = 1 | length');
  await expect.poll(viewer.rows).toEqual(['17000001']);

  await viewer.page.goto(`${url}#jmespath=items[0].*`);
  await expect.poll(viewer.rows).toEqual(['[', '9007199254740993,', '1.0', ']']);
  await viewer.click('Raw');
  await expect.poll(viewer.shown).toEqual([BODY]);
  await viewer.click('Tree', 'Back to the document');
  await expect.poll(viewer.rows).toContain('"id": 2,');
});

test('shows results as they are found, and keeps them when the query is cancelled', async () => {
  // The first item fills the first batch, and the second never ends.
  const body = JSON.stringify({ items: [{ id: 1, text: 'x'.repeat(70_000) }, { id: 2 }] });
  const query = encodeURIComponent('.items[] | .id | until(. == 1; .)');
  const viewer = new ViewerPage(
    await harness.open(`${harness.server.serve(body).url}#jq=${query}`),
  );
  await expect.poll(viewer.rows).toEqual(['1']);
  await viewer.waitFor('[role=tree][aria-busy=true]');
  await viewer.click('Cancel');
  await viewer.waitFor('[role=tree][aria-busy=false]');
  await expect.poll(viewer.status).toContain('incomplete, as the query stopped early');
  expect(await viewer.rows()).toEqual(['1']);
});

test('runs a query on a small document as it is typed, and on a chosen node', async () => {
  const viewer = await ViewerPage.open(harness, BODY, STRICT);
  await viewer.press('ArrowDown');
  await viewer.click('Tools', 'Use this node in tools');
  await openBar(viewer);
  await viewer.page.keyboard.sendCharacter('$[1].id');
  await expect.poll(viewer.rows).toEqual(['[', '2', ']']);
  await viewer.press('Escape', 'ArrowDown', 'o');
  await expect.poll(viewer.active).toBe('"id": 2,');
});

test('finds every match in order in a body that is larger than what is read ahead', async () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({ text: 'é'.repeat(id % 601), id }));
  const query = encodeURIComponent('$.items[*].id');
  const url = harness.server.serve(JSON.stringify({ items })).url;
  const viewer = new ViewerPage(await harness.open(`${url}#jsonpath=${query}`));
  await expect.poll(viewer.status).toContain('20,000 matches');
  await viewer.ready();
  const ids = items.map(({ id }) => id);
  await viewer.waitFor('.scroller');
  await (await viewer.page.$('>>> .scroller'))!.focus();
  await viewer.press('Home', 'Control+c');
  await expect.poll(async () => JSON.parse((await harness.clipboard.read()) || '0')).toEqual(ids);
});
