import { expect, test } from 'vitest';
import { accessibilityFaults } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
const JWT = ['{"alg":"HS256"}', '{"sub":12345678901234567890,"exp":1000000000}', 'signature']
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');
const labels = ({ page }, within = '') =>
  page.$$eval(`>>> ${within} .preview`, (all) => all.map((each) => each.dataset.label));

async function openPreview(viewer: ViewerPage, label: string, shows: string) {
  await (await viewer.page.$(`>>> .preview[data-label^="${label}"]`))!.click();
  await viewer.waitFor(`dialog ${shows}`);
}

async function closeDialog(viewer: ViewerPage) {
  await viewer.press('Escape');
  await expect.poll(() => viewer.texts('dialog')).toEqual([]);
}

test.each([
  ['light', 1100],
  ['dark', 400],
])('previews values and opens them, accessibly, in %s at %d px', async (value, width) => {
  const body = `{"id":1000000000,"createdAt":1000000000,"big":9007199254740993,"color":"teal",
    "token":"${JWT}","notes":"# Title\\n\\n- **one**\\n- two"}`;
  const viewer = await ViewerPage.open(harness, body);
  await viewer.page.setViewport({ width, height: 600 });
  await viewer.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  const time = expect.stringMatching(/2001.*years ago/);
  expect(await labels(viewer)).toEqual([
    time,
    'JavaScript reads 9007199254740992',
    '',
    'JWT',
    'Markdown',
    '4 lines',
  ]);
  expect(await viewer.rows()).toContain('"big": 9007199254740993,');
  expect(await accessibilityFaults(viewer)).toEqual([]);

  await openPreview(viewer, 'JWT', '[aria-busy=false] .preview');
  expect(await viewer.texts('dialog [role=treeitem]')).toContain('"sub": 12345678901234567890,');
  expect(await labels(viewer, 'dialog')).toContainEqual(time);
  expect((await viewer.texts('dialog'))[0]).toContain('The signature is not verified');
  expect(await accessibilityFaults(viewer)).toEqual([]);
  await closeDialog(viewer);

  await openPreview(viewer, 'Markdown', 'article');
  expect(await viewer.texts('article li strong')).toEqual(['one']);
  expect(await accessibilityFaults(viewer)).toEqual([]);
});

test.each([undefined, "default-src 'none'; sandbox"])(
  'shows images and Markdown without a request, under the policy %s',
  async (policy) => {
    const remote = harness.server.serve('');
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20">
    <image href="${remote.url}" width="9" height="9"/><script>fetch("${remote.url}")</script></svg>`;
    const body = JSON.stringify({
      photo: PIXEL,
      logo: `data:image/svg+xml,${encodeURIComponent(svg)}`,
      notes: `![remote](${remote.url}) <img src="${remote.url}">`,
    });
    const viewer = await ViewerPage.open(harness, body, {
      headers: { 'content-security-policy': policy },
    });
    await openPreview(viewer, 'Markdown', 'article a');
    expect(await viewer.texts('article')).toEqual([`remote <img src="${remote.url}">`]);
    await closeDialog(viewer);
    await openPreview(viewer, 'Data URL', 'canvas');
    await expect.poll(() => viewer.texts('figcaption')).toEqual(['30 × 20 pixels']);
    await closeDialog(viewer);
    await openPreview(viewer, 'Base64', 'canvas');
    await expect.poll(() => viewer.texts('figcaption')).toEqual(['1 × 1 pixels']);
    const saved = await harness.downloads.capture(() => viewer.click('Save value'));
    expect([saved.name, saved.bytes.toString('base64')]).toEqual(['photo.png', PIXEL]);
    expect(remote.requests).toEqual([]);
  },
);

test('opens a 50 MB string from its size, and reaches its end', async () => {
  const viewer = await ViewerPage.open(harness, `["${'word '.repeat(10_000_000)}\\nthe end"]`);
  await (await viewer.page.$('>>> .cut'))!.click();
  await viewer.waitFor('dialog .line', 30_000);
  await (await viewer.page.$('>>> dialog .scroller'))!.focus();
  await viewer.press('End');
  await expect.poll(async () => (await viewer.texts('dialog .line')).at(-1)).toBe('the end');
  expect((await viewer.texts('dialog .line')).length).toBeLessThan(100);
});

test('opens the active value by keyboard, and copies it decoded', async () => {
  const viewer = await ViewerPage.open(harness, '["one\\n\\u00e9"]');
  await viewer.press('ArrowDown', 'v');
  await viewer.waitFor('dialog .line');
  await viewer.click('Copy value');
  await expect.poll(() => harness.clipboard.read()).toBe('one\né');
});

test('keeps the rounding mark when previews are switched off', async () => {
  const viewer = await ViewerPage.open(harness, '["#ff0000",1e400]');
  expect(await labels(viewer)).toEqual(['', 'JavaScript reads Infinity']);
  await viewer.press('Shift+V');
  await expect.poll(() => labels(viewer)).toEqual(['JavaScript reads Infinity']);
  await viewer.press('Shift+V');
  await expect.poll(() => labels(viewer)).toHaveLength(2);
});

test('opens JSON within JSON within a string, and closes one dialog at a time', async () => {
  const body = JSON.stringify([JSON.stringify({ inner: '{"deep":1.50}' })]);
  const viewer = await ViewerPage.open(harness, body);
  await openPreview(viewer, 'JSON', '[aria-busy=false] .preview');
  await (await viewer.page.$('>>> dialog [role=tree]'))!.focus();
  await viewer.press('ArrowDown', 'v');
  await expect.poll(() => viewer.texts('dialog dialog [role=treeitem]')).toContain('"deep": 1.50');
  await viewer.press('Escape');
  await expect.poll(() => viewer.texts('dialog')).toHaveLength(1);
});
