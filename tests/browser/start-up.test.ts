import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const record = `{"id":9007199254740993,"at":"2024-03-05T10:00:00Z","text":"${'caf\\u00e9 <b> '.repeat(30)}"}`;
const BODY = `{"items":[${Array(20).fill(record)}],"needle":1}`;

/** Opens the body with the toolbar and the commands held back until `release` is called. */
async function openWithoutFrame(width = 1000) {
  const page = await harness.newPage();
  await page.setViewport({ width, height: 600 });
  const session = await page.createCDPSession();
  await session.send('Fetch.enable', { patterns: [{ urlPattern: '*/overlay/parts*' }] });
  const headers = { 'content-security-policy': "default-src 'none'" };
  await page.goto(harness.server.serve(BODY, { headers }).url);
  const viewer = new ViewerPage(page);
  await viewer.waitFor('[role=tree]:focus [role=treeitem]');
  expect(await page.$('>>> button')).toBeNull();
  async function release() {
    await session.send('Fetch.disable');
    await viewer.waitFor('button');
    await viewer.ready();
  }
  return { viewer, release };
}

const boxesOf = ({ page }) =>
  page.$$eval('>>> [role=treeitem] > :is(.key, .string, .number)', (tokens) =>
    tokens.slice(0, 12).map((token) => [token.textContent, token.getBoundingClientRect().toJSON()]),
  );

test.each([1000, 400])('moves no row when the toolbar arrives, at %i px', async (width) => {
  const { viewer, release } = await openWithoutFrame(width);
  const before = await boxesOf(viewer);
  expect(before.length).toBeGreaterThan(5);
  await release();
  expect(await boxesOf(viewer)).toEqual(before);
});

test('folds before the toolbar is there, and loses no key that was meant for it', async () => {
  const { viewer, release } = await openWithoutFrame();
  await viewer.press('ArrowDown', 'ArrowLeft');
  await expect.poll(async () => (await viewer.rows()).length).toBe(4);
  await viewer.page.keyboard.type('/needle');
  await release();
  const query = () => viewer.page.$eval('>>> [role=searchbox]', (box) => box.value);
  await expect.poll(query).toBe('needle');
  await expect.poll(viewer.status).toContain('1 of 1');
});

test('shows a long string while it is still arriving', async () => {
  const route = harness.server.stream();
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  await route.write(`{"big":"${'x'.repeat(200_000)}`);
  await expect.poll(async () => (await viewer.rows())[1]).toMatch(/^"big": "x{1000}/);
  await route.end('","next":1}');
  await viewer.ready();
  await viewer.press('End', 'ArrowUp');
  await expect.poll(viewer.active).toBe('"next": 1');
});

test.each([
  ['a small body', BODY, {}],
  ['a body past the first scan', `{"items":[${Array(200).fill(record)}],"needle":1}`, {}],
  ['a sandboxed page', BODY, { 'content-security-policy': 'sandbox allow-scripts' }],
])('paints no other rows of %s before the place where it was left', async (_, body, headers) => {
  const viewer = await ViewerPage.open(harness, body, { headers });
  await viewer.press('End');
  const stored = () => viewer.page.evaluate(() => history.state?.jsonLoupe.tree.active.closes);
  await expect.poll(stored).toBe(true);
  await viewer.page.evaluateOnNewDocument(() => {
    requestAnimationFrame(function look() {
      const root = document.querySelector('json-loupe')?.shadowRoot;
      const rows = [...(root?.querySelectorAll('.row') ?? [])];
      if (!rows[0]?.checkVisibility({ opacityProperty: true })) return requestAnimationFrame(look);
      window.firstPainted = rows.map((row) => row.textContent);
    });
  });
  await viewer.page.reload();
  await expect.poll(() => viewer.page.evaluate(() => window.firstPainted)).toBeDefined();
  expect(await viewer.page.evaluate(() => window.firstPainted)).toContain('"needle": 1');
});
