import { expect, test } from 'vitest';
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
