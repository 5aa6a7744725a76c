import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
const { server } = harness;

/** The texts of the highlighted matches that are on screen. */
const matchesInSight = ({ page }) =>
  page.evaluate(() =>
    [...(CSS.highlights.get('json-loupe-match') ?? [])].flatMap((range) => {
      const frame = range.startContainer.parentElement?.closest('.scroller');
      const { top, bottom } = range.getBoundingClientRect();
      const box = frame?.getBoundingClientRect();
      return box && top >= box.top && bottom <= box.bottom ? [range.toString()] : [];
    }),
  );

/** Where some characters of an element are drawn, from the left. */
const leftsOf = ({ page }, selector, characters) =>
  page.$eval(
    `>>> ${selector}`,
    (line, sought) =>
      sought.map((character) => {
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (walker.nextNode() && !walker.currentNode.data.includes(character));
        const range = new Range();
        const at = walker.currentNode.data.indexOf(character);
        range.setStart(walker.currentNode, at);
        range.setEnd(walker.currentNode, at + 1);
        return range.getBoundingClientRect().left;
      }),
    characters,
  );

test('shows the status and the time, and calls an empty response empty', async () => {
  const failed = await ViewerPage.open(harness, '{"error":"no"}', { status: 500 });
  await expect.poll(failed.status).toMatch(/500\s+Internal Server Error\s+[\d.,]+ m?s\s+14/);
  await failed.waitFor('.line.failure');
  await expectAccessible(failed);

  const empty = new ViewerPage(await harness.open(server.serve('', { status: 202 }).url));
  await expect.poll(empty.status).toContain('202 Accepted. The response has no body.');
  expect(`${await empty.status()} ${await empty.alert()}`).not.toContain('Not valid');
});

test('leads to other pages, from a Link header and from the body', async () => {
  const second = server.serve('{"page":2,"previous":"?page=1"}');
  const viewer = await ViewerPage.open(harness, '[1]', {
    headers: { link: `<${second.url}>; rel="next"` },
  });
  await viewer.waitFor(`a[aria-label="Next page"][href="${second.url}"]`);
  await Promise.all([viewer.page.waitForNavigation(), viewer.press(']')]);
  await viewer.waitFor(`a[aria-label="Previous page"][href="${second.url}?page=1"]`);
  expect(second.requests).toHaveLength(1);
});

test('shows a match deep in a long string in the tree, the dialog and Raw', async () => {
  const filler = 'lorem ipsum\n'.repeat(5000);
  const viewer = await ViewerPage.open(
    harness,
    JSON.stringify({ log: `${filler}before NEEDLE after${filler}` }),
  );
  await viewer.search('needle');
  await expect.poll(viewer.active).toContain('before NEEDLE after');
  await expect.poll(() => matchesInSight(viewer)).toEqual(['NEEDLE']);

  await viewer.press('Escape', 'v');
  await expect.poll(() => viewer.texts('dialog .line')).toContain('before NEEDLE afterlorem ipsum');
  await viewer.search('ipsum');
  await expect.poll(viewer.status).toContain('1 of 10,000');
  await viewer.click('Close');

  await viewer.click('Raw');
  await expect.poll(() => matchesInSight(viewer)).toContain('NEEDLE');
});

test('draws right-to-left strings in source order, in Raw and the editor', async () => {
  const text = '["سلام","7X","עברית"]';
  async function expectInOrder(viewer, selector) {
    const isInOrder = async () => {
      const [first, second, third] = await leftsOf(viewer, selector, ['س', '7', 'ע']);
      return first < second && second < third;
    };
    await viewer.waitFor(selector);
    await expect.poll(isInOrder).toBe(true);
  }
  const viewer = await ViewerPage.open(harness, text);
  await viewer.click('Raw');
  await expectInOrder(viewer, '.scroller .line');
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type(text);
  await expectInOrder(workbench, '.cm-line');
});

test('offers the tools and the keys of the view that is shown', async () => {
  const viewer = await ViewerPage.open(harness, '{"users":[{"id":1},{"id":2}]}');
  const controls = () =>
    viewer.page.$$eval('>>> .toolbar button:not([role^=menuitem])', (all) =>
      all.map((each) => each.ariaLabel ?? each.textContent.trim()),
    );
  await expect.poll(controls).toEqual(expect.arrayContaining(['Table', 'Query…', 'Expand all']));
  await viewer.click('Table');
  await viewer.waitFor('[role=grid]:focus');
  expect(await controls()).not.toContain('Expand all');
  await viewer.press('?');
  await expect.poll(() => viewer.texts('dt')).toContain('Select whole rows');
  expect(await viewer.texts('kbd')).not.toContain('P');
});

test('reveals a row near the end that has tall rows after it', async () => {
  const items = Array.from({ length: 500 }, (_, at) =>
    at > 470 ? 'word '.repeat(400) : `item ${at}`,
  );
  const viewer = await ViewerPage.open(harness, JSON.stringify(items));
  await viewer.goTo('/470');
  await expect.poll(viewer.active).toContain('item 470');
  await expect.poll(async () => (await viewer.shown()).join()).toContain('item 470');
});
