import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const copied = () => expect.poll(async () => (await harness.clipboard.read()).trimEnd());

async function expectCopies(viewer: ViewerPage, copies: Record<string, string>) {
  for (const [command, text] of Object.entries(copies)) {
    await viewer.click('Copy', command);
    await copied().toBe(text);
  }
}

/** What the page puts on paper. */
const printed = ({ page }: ViewerPage) =>
  page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const text = document.querySelector('json-loupe-print')!.textContent;
    dispatchEvent(new Event('afterprint'));
    return text.trimEnd();
  });

test('copies a node, its key and its path in each language', async () => {
  const viewer = await ViewerPage.open(harness, '{"a b":[{"n":1.50,"s":"\\u00e9\\"x"}]}');
  await viewer.goTo('/a b/0/s');
  await expectCopies(viewer, {
    'Copy value': 'é"x',
    'Copy key': 's',
    'Copy path as JSONPath': "$['a b'][0].s",
    'Copy path for jq': '.["a b"][0].s',
    'Copy path for Python': 'data["a b"][0]["s"]',
  });
  await viewer.press('ArrowLeft');
  await expectCopies(viewer, {
    'Copy as pretty JSON': '{\n  "n": 1.50,\n  "s": "\\u00e9\\"x"\n}',
    'Copy as minified JSON': '{"n":1.50,"s":"\\u00e9\\"x"}',
    'Copy key': '0',
  });
});

test('copies JSON Lines as lines, and a jq path that picks one record', async () => {
  const body = '{"a":1}\n{"a":2}';
  const viewer = await ViewerPage.open(harness, body, { type: 'application/x-ndjson' });
  await viewer.press('Control+a', 'Control+c');
  await copied().toBe(body);
  await viewer.goTo('/1/a');
  await expectCopies(viewer, { 'Copy path for jq': '[., inputs][1].a' });
});

test('copies the source of lines dragged over in the raw view, or all of it', async () => {
  const body = '[\r\n"é",\r\n\t"two",\r\n3\r\n]';
  const viewer = await ViewerPage.open(harness, body);
  await viewer.press('r');
  await expect.poll(() => viewer.texts('.scroller .line')).toHaveLength(5);
  const [, first, last] = await viewer.onScreen();
  await viewer.page.mouse.move(2, first!.top + 10);
  await viewer.page.mouse.down();
  await viewer.page.mouse.move(500, last!.top + 10, { steps: 3 });
  await viewer.page.mouse.up();
  await viewer.press('Control+c');
  await copied().toBe('"é",\r\n\t"two",');
  await viewer.press('Control+a', 'Control+c');
  await copied().toBe(body);
});

test('prints to the last row, and says so where a document is past the limit', async () => {
  const numbers = (length) => Array.from({ length }, (_, n) => n);
  const short = await ViewerPage.open(harness, JSON.stringify(numbers(500)));
  await expect.poll(() => printed(short)).toBe(JSON.stringify(numbers(500), null, 2));
  const long = await ViewerPage.open(harness, JSON.stringify(numbers(150_000)));
  await expect.poll(async () => (await printed(long)).slice(0, 200)).toMatch(/^Only the first 1/);
  expect((await printed(long)).slice(-40)).toContain('Save the document to get all of it.');
});
