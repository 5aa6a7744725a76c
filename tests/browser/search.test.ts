import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const items = Array.from({ length: 2000 }, (_, id) => ({
  id,
  name: id % 1000 === 700 ? `Émile ${id}` : 'other',
}));

test('steps through matches, filters to them, and moves by the minimap', async () => {
  const viewer = await ViewerPage.open(harness, JSON.stringify(items));
  await viewer.press('/');
  await viewer.page.keyboard.sendCharacter('émile');
  await expect.poll(viewer.status).toContain('1 of 2');
  await expect.poll(viewer.active).toBe('"name": "Émile 700"');
  await viewer.press('Enter');
  await expect.poll(() => viewer.texts('[data-match]')).toEqual(['"name": "Émile 1700"']);
  await viewer.waitFor('.minimap canvas');
  await viewer.click('Show only matches');
  await expect
    .poll(viewer.rows)
    .toEqual(['[', '{', '"name": "Émile 700"', '},', '{', '"name": "Émile 1700"', '},', ']']);
  await viewer.click('Show only matches');
  await viewer.waitFor('.minimap canvas');
  const box = (await (await viewer.page.$('>>> .minimap canvas'))!.boundingBox())!;
  await viewer.page.mouse.click(box.x + 20, box.y + 1);
  await expect.poll(viewer.shown).toContain('"id": 0,');
});

test('draws the minimap without being asked anything', async () => {
  const viewer = await ViewerPage.open(harness, JSON.stringify(items));
  await viewer.waitFor('.minimap canvas');
  const hasInk = () =>
    viewer.page.$eval('>>> .minimap canvas', (canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    );
  await expect.poll(hasInk).toBe(true);
});

test('explains a bad pattern, stops a runaway one, and marks raw lines, in a sandbox', async () => {
  const headers = { 'content-security-policy': "sandbox; default-src 'none'" };
  const viewer = await ViewerPage.open(harness, `[\n"${'a'.repeat(60)}!",\n"b"\n]`, { headers });
  async function search(text) {
    await viewer.press('Escape', '/');
    await viewer.page.keyboard.sendCharacter(text);
  }
  await search('(');
  await viewer.click('Regular expression');
  await expect.poll(viewer.status).toContain('Unterminated group');
  await search('(a+)+$');
  await viewer.click('Stop');
  await expect.poll(viewer.status).toContain('Stopped after 0 matches');
  await viewer.click('Raw');
  await search('^b');
  await expect.poll(() => viewer.texts('.line[data-match]')).toEqual(['"b"']);
});

test('has no accessibility violation in light or dark', async () => {
  const viewer = await ViewerPage.open(harness, JSON.stringify(items));
  await viewer.press('/');
  await viewer.page.keyboard.sendCharacter('mile');
  await viewer.waitFor('[data-match]');
  await viewer.waitFor('.minimap canvas');
  await expectAccessible(viewer);
});
