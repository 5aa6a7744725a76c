import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const NESTED = '{"a":{"b":[1,2]},"c":[{"d":3}]}';
const records = (count: number, note = (_: number) => '') =>
  JSON.stringify(Array.from({ length: count }, (_, id) => ({ id, tags: [note(id)] })));

test('has the focus, and describes its active row to assistive technology', async () => {
  const viewer = await ViewerPage.open(harness, NESTED);
  await viewer.press('ArrowDown');
  await expect.poll(viewer.active).toBe('"a": {');
  const described = await viewer.page.$eval('>>> [role=tree]:focus', (tree) => {
    const row = tree.querySelector(`#${tree.getAttribute('aria-activedescendant')}`)!;
    return [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded];
  });
  expect(described).toEqual(['2', '1', '2', 'true']);
});

test('folds, unfolds and moves with the keys of the tree pattern', async () => {
  const viewer = await ViewerPage.open(harness, NESTED);
  for (const [key, active] of [
    ['ArrowRight', '"a": {'],
    ['ArrowLeft', '"a": {…},1 key'],
    ['ArrowRight', '"a": {'],
    ['ArrowRight', '"b": ['],
    ['Enter', '"b": […]2 items'],
    ['ArrowLeft', '"a": {'],
    ['Space', '"a": {…},1 key'],
    ['End', '}'],
    ['Home', '{'],
  ]) {
    await viewer.press(key!);
    await expect.poll(viewer.active).toBe(active);
  }
});

test('folds to a depth, and unfolds one level of siblings with *', async () => {
  const viewer = await ViewerPage.open(harness, NESTED);
  await viewer.click('Collapse all');
  await expect.poll(viewer.rows).toEqual(['{', '"a": {…},1 key', '"c": […]1 item', '}']);
  const twoLevels = ['{', '"a": {', '"b": […]2 items', '},', '"c": [', '{…}1 key', ']', '}'];
  await viewer.press('ArrowDown', 'Enter', 'Enter', 'End', 'ArrowUp', '*');
  await expect.poll(viewer.rows).toEqual(twoLevels);
  await viewer.press('e');
  await expect.poll(viewer.rows).toHaveLength(13);
  await viewer.click('Depth', 'Show 2 levels');
  await expect.poll(viewer.rows).toEqual(twoLevels);
});

test('folds a whole subtree on an Alt-click', async () => {
  const viewer = await ViewerPage.open(harness, NESTED);
  await viewer.page.keyboard.down('Alt');
  await viewer.page.click('>>> [aria-level="2"] .toggle');
  await viewer.page.keyboard.up('Alt');
  await viewer.waitFor('.ellipsis');
  await viewer.page.click('>>> .ellipsis');
  await expect.poll(viewer.rows).toContain('"b": […]2 items');
});

test('keeps the active row in its place on screen when everything above it folds', async () => {
  const viewer = await ViewerPage.open(harness, records(5000));
  await viewer.dragScrollbar(0.5);
  await expect.poll(viewer.shown).toContain('"id": 2500,');
  const find = async () => (await viewer.onScreen()).find(({ text }) => text === '"id": 2500,');
  const before = await find();
  await viewer.page.mouse.click(600, before!.top + 5);
  await viewer.press('2');
  await expect.poll(viewer.shown).toContain('"tags": […]1 item');
  expect(await find()).toEqual(before);
});

test('copies what is folded in selected text, not its count and ellipsis', async () => {
  const viewer = await ViewerPage.open(harness, '{"a":[1],"b":2}');
  await viewer.press('1');
  await expect.poll(viewer.rows).toHaveLength(4);
  const [, from, to] = await viewer.onScreen();
  await viewer.page.mouse.move(800, to!.top + 10);
  await viewer.page.mouse.down();
  await viewer.page.mouse.move(45, from!.top + 10, { steps: 4 });
  await viewer.page.mouse.up();
  await viewer.press('Control+c');
  await expect.poll(() => harness.clipboard.read()).toBe('  "a": [\n    1\n  ],\n  "b": 2');
});

test('reaches both ends of a list whose rows wrap', async () => {
  const body = records(3000, (id) => 'word '.repeat((id * 37) % 300));
  const viewer = await ViewerPage.open(harness, body);
  await viewer.dragScrollbar(1);
  await expect.poll(viewer.shown).toContain('"id": 2999,');
  expect((await viewer.shown()).slice(-2)).toEqual(['}', ']']);
  await viewer.dragScrollbar(0);
  await expect.poll(viewer.shown).toContain('"id": 0,');
});

test('shows rows and progress while the body arrives', async () => {
  const body = records(2000);
  const route = harness.server.stream();
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  await route.write(body.slice(0, 20_000));
  await viewer.waitFor('[role=tree][aria-busy=true] [role=treeitem]');
  await expect.poll(viewer.status).toContain('Loading… 20 kB');
  await route.end(body.slice(20_000));
  await viewer.ready();
  await viewer.press('End');
  await expect.poll(viewer.shown).toContain('"id": 1999,');
});

test('reaches the first, middle and last of 50 million rows by key, scrollbar and wheel', async () => {
  const count = 50_000_000;
  const { url } = harness.server.serve(`["first",${'0,'.repeat(count - 2)}"last"]`);
  const viewer = new ViewerPage(await harness.beginOpening(url));
  await viewer.ready(90_000);
  const topRow = () =>
    viewer.page.$eval('>>> [role=tree]', (tree) => {
      const rows = [...tree.querySelectorAll('[role=treeitem]')];
      const { top } = tree.getBoundingClientRect();
      return Number(rows.find((row) => row.getBoundingClientRect().bottom > top)?.ariaPosInSet);
    });
  const reaches = (text: string) => expect.poll(viewer.shown).toContain(text);

  await viewer.press('End');
  await reaches('"last"');
  await viewer.press('PageUp', 'PageUp');
  await expect.poll(viewer.shown).not.toContain('"last"');
  await viewer.wheel(5000);
  await reaches('"last"');
  await viewer.dragScrollbar(0);
  await reaches('"first",');
  await viewer.dragScrollbar(1);
  await reaches('"last"');

  await viewer.dragScrollbar(0.5);
  await expect.poll(async () => Math.abs((await topRow()) - count / 2)).toBeLessThan(100);
  // Each turn is 1,000 rows of 20 px. Together they cross the list's window, and skip nothing.
  const middle = await topRow();
  for (let turn = 1; turn <= 6; turn++) {
    await viewer.wheel(20_000);
    await expect.poll(topRow).toBe(middle + turn * 1000);
  }

  await viewer.press('Home');
  await reaches('"first",');
  await viewer.wheel(3000);
  await expect.poll(topRow).toBeGreaterThan(100);
  await viewer.wheel(-4000);
  await reaches('"first",');

  await viewer.click('Copy', 'Copy raw text');
  await expect.poll(viewer.alert).toContain('This is 100 MB, and copying is limited to 64 MB');

  await viewer.click('Raw');
  await viewer.waitFor('[role=region]:focus');
  await viewer.press('End');
  await expect
    .poll(async () => (await viewer.texts('[role=region] .line')).at(-1))
    .toMatch(/t"\]$/);
});
