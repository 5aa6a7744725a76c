import axe from 'axe-core';
import { afterEach, expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
afterEach(() => harness.clearStorage());
const BODY = '{"b":1.50,"a":{"x":"\\u00e9"},"c":2}';
const PRETTY = '{\n  "b": 1.50,\n  "a": {\n    "x": "\\u00e9"\n  },\n  "c": 2\n}';
const copied = () => expect.poll(async () => (await harness.clipboard.read()).trimEnd());

async function dragFromRow(viewer: ViewerPage, row: number, pixels: number) {
  const { top } = (await viewer.onScreen())[row]!;
  await viewer.page.mouse.move(20, top + 10);
  await viewer.page.mouse.down();
  await viewer.page.mouse.move(400, top + 10 + pixels, { steps: 3 });
}

test('copies all, or dragged rows, with what is folded in them', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  await viewer.press('c');
  await expect.poll(viewer.rows).toHaveLength(5);
  await viewer.press('Control+a', 'Control+c');
  await copied().toBe(PRETTY);
  await dragFromRow(viewer, 1, 20);
  await viewer.page.mouse.up();
  await viewer.press('Control+c');
  await copied().toBe(PRETTY.split('\n').slice(1, 5).join('\n'));
});

test('keeps a selection that is dragged past the viewport, and prints every row', async () => {
  const text = JSON.stringify(
    Array.from({ length: 300 }, (_, n) => n),
    null,
    2,
  );
  const viewer = await ViewerPage.open(harness, text);
  await dragFromRow(viewer, 0, 1500);
  await expect.poll(viewer.shown).toContain(']');
  await viewer.page.mouse.up();
  await viewer.press('Control+c');
  await copied().toBe(text);
  const pdf = Buffer.from(await viewer.page.pdf()).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(3);
});

test('shows sorted keys and formatted text, and still saves the body as received', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  await viewer.click('More', 'Sort keys A to Z');
  await expect.poll(async () => (await viewer.rows())[1]).toBe('"a": {');
  expect(await viewer.status()).toContain('sorted A to Z');
  const { bytes } = await harness.downloads.capture(() => viewer.press('Control+s'));
  expect(bytes.toString()).toBe(BODY);
  await viewer.press('r');
  await expect.poll(viewer.shown).toEqual([BODY]);
  await viewer.click('More', 'Formatted text');
  await expect.poll(viewer.shown).toEqual(PRETTY.split('\n'));
  await viewer.click('Save', 'Output options…');
  await viewer.waitFor('select[name=layout]');
  await viewer.page.evaluate(axe.source);
  expect(await viewer.page.evaluate('axe.run("json-loupe").then((it) => it.violations)')).toEqual(
    [],
  );
  await (await viewer.page.$('>>> select[name=layout]'))!.select('minified');
  await expect.poll(viewer.shown).toEqual([BODY]);
  expect(await viewer.page.$('>>> select[name=layout]')).not.toBeNull();
});
