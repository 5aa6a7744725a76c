import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const record = `{"id":9007199254740993,"text":"${'caf\\u00e9 \\"<b>\\" '.repeat(20)}","none":[ ],"ok":true}`;
const BODY = `{"items":[${Array(20).fill(record)}]}`;

/** Notes how the first screen looks, as it is gone by the time a test could ask. */
function watchFirstScreen() {
  window.lookOf = (row, token) => {
    const { x, y, width, height } = token.getBoundingClientRect();
    const { color, font } = getComputedStyle(token);
    return { text: token.textContent, x, y, width, height, color, font, row: row.offsetHeight };
  };
  new MutationObserver(() => {
    const root = document.querySelector('json-loupe-first-screen')?.shadowRoot;
    if (!root) return;
    window.firstScreen ??= [...root.querySelectorAll('.rows > * > span')].map((token) =>
      window.lookOf(token.parentElement, token),
    );
  }).observe(document, { childList: true, subtree: true });
}

async function visit(fragment = '') {
  const page = await harness.newPage();
  await page.evaluateOnNewDocument(watchFirstScreen);
  const headers = { 'content-security-policy': "default-src 'none'" };
  await page.goto(harness.server.serve(BODY, { headers }).url + fragment);
  const viewer = new ViewerPage(page);
  await viewer.ready();
  return { page, first: await page.evaluate(() => window.firstScreen) };
}

test('paints the first rows where and as the tree then does, and makes way for it', async () => {
  let visited;
  // It is left out whenever the viewer is ready first.
  await expect.poll(async () => (visited = await visit()).first).toBeDefined();
  const { page, first } = visited;
  const tree = () =>
    page.$$eval('>>> [role=treeitem] > :is(.key, .string, .number, .boolean)', (tokens) =>
      tokens.map((token) => window.lookOf(token.parentElement, token)),
    );
  expect(first.length).toBeGreaterThan(20);
  await expect.poll(async () => (await tree()).slice(0, 20)).toEqual(first.slice(0, 20));
  expect(await page.$('json-loupe-first-screen')).toBeNull();
});

test('does not show the top of a document that a link opens elsewhere', async () => {
  expect((await visit('#/items/19/id')).first).toBeUndefined();
});
