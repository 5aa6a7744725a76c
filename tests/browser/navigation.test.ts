import { expect, onTestFinished, test } from 'vitest';
import { accessibilityFaults } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const items = Array.from({ length: 2000 }, (_, id) => ({ id, tags: [`tag ${id}`] }));
const BODY = JSON.stringify({ 'a/b é': 'long '.repeat(200), items });
const SANDBOX = { headers: { 'content-security-policy': "sandbox; default-src 'none'" } };

async function visit(url: string) {
  const viewer = new ViewerPage(await harness.open(url));
  await viewer.ready();
  return viewer;
}

const breadcrumb = (viewer) => async () => (await viewer.texts('nav button')).join('');
const sticky = (viewer) => () => viewer.texts('.stack button');
const bookmark = (viewer) => () => viewer.page.evaluate('history.state?.jsonLoupe');

async function goTo(viewer, text) {
  await viewer.press('g');
  await viewer.waitFor('dialog input:focus');
  await viewer.page.keyboard.sendCharacter(text);
  await viewer.press('Enter');
}

test('follows links on load and on a change of fragment, and copies them', async () => {
  const { url, requests } = harness.server.serve(BODY, SANDBOX);
  const viewer = await visit(`${url}#/items/1500/id`);
  await expect.poll(viewer.active).toBe('"id": 1500,');
  await viewer.page.evaluate('location.hash = "/a~1b é"');
  await expect.poll(breadcrumb(viewer)).toBe('json["a/b é"]');
  await viewer.click('Copy', 'Copy link to this node');
  await expect.poll(() => harness.clipboard.read()).toBe(`${url}#/a~1b%20%C3%A9`);
  await viewer.page.evaluate('location.hash = "/items/2000"');
  await expect.poll(viewer.alert).toContain('json.items has 2,000 items');
  await viewer.page.evaluate('location.hash = "view=raw"');
  await viewer.waitFor('[role=region] .line');
  expect(requests).toHaveLength(1);
});

test('follows a link while the body arrives, and then to a later duplicate', async () => {
  const route = harness.server.stream();
  const viewer = new ViewerPage(await harness.beginOpening(`${route.url}#/a/1`));
  await route.write(`{"a":[1,2,3],"items":${JSON.stringify(items)},`);
  await viewer.waitFor('[role=treeitem]');
  await expect.poll(viewer.active).toBe('2,');
  await route.end('"a":[4,5,6]}');
  await expect.poll(viewer.active).toBe('5,');
});

test('keeps the ancestors in sight, clear of the active row, and leads to them', async () => {
  const viewer = await visit(`${harness.server.serve(BODY).url}#/items/1500/tags/0`);
  await expect.poll(breadcrumb(viewer)).toBe('json.items[1500].tags[0]');
  await expect.poll(async () => (await sticky(viewer)()).slice(0, 2)).toEqual(['{', '"items": [']);
  await viewer.press(...Array(12).fill('ArrowUp'));
  await expect.poll(viewer.active).toBe('"tag 1498"');
  await expect.poll(async () => (await sticky(viewer)()).length).toBeGreaterThan(1);
  const box = async (selector) => (await viewer.page.$(`>>> ${selector}`)).boundingBox();
  const [stack, active] = [await box('.stack'), await box('[aria-selected=true]')];
  expect(stack.y + stack.height).toBeLessThanOrEqual(active.y + 1);
  await viewer.click('.tags');
  await expect.poll(viewer.active).toBe('"tags": [');
  await viewer.page.mouse.click(200, stack.y + 30);
  await expect.poll(viewer.active).toBe('"items": [');
});

test('goes to a path or a line, and says where a path stops', async () => {
  const viewer = await ViewerPage.open(harness, BODY, SANDBOX);
  await viewer.press('c');
  await goTo(viewer, "$.items[-1]['id']");
  await expect.poll(viewer.active).toBe('"id": 1999,');
  await goTo(viewer, '5');
  await expect.poll(viewer.active).toBe('"id": 0,');
  await goTo(viewer, '.items[7].name');
  await expect.poll(viewer.alert).toContain('json.items[7] has no key “name”.');
  await viewer.click('Go as far as it leads');
  await expect.poll(breadcrumb(viewer)).toBe('json.items[7]');
});

test.each(["default-src 'none'", 'sandbox'])(
  'reload and Back restore the place by path under %s',
  async (policy) => {
    let body = BODY;
    const { url } = harness.server.handle((_, response) => {
      const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
      response.writeHead(200, { ...headers, 'content-security-policy': policy }).end(body);
    });
    const viewer = await visit(`${url}#/items/900/id`);
    await expect.poll(viewer.active).toBe('"id": 900,');
    await viewer.press('ArrowDown', 'Enter');
    await expect
      .poll(async () => (await bookmark(viewer)())?.tree.exceptions.at(-1)?.folded)
      .toBe(true);
    const before = [await viewer.active(), await viewer.onScreen()];
    const now = async () => [await viewer.active(), await viewer.onScreen()];
    expect(JSON.stringify(await bookmark(viewer)())).not.toContain('tag 900');

    await viewer.page.reload();
    await expect.poll(now).toEqual(before);
    await viewer.page.goto(harness.server.serve('<p>', { type: 'text/html' }).url);
    await viewer.page.goBack();
    await expect.poll(now).toEqual(before);

    body = BODY.replace('{', '{"requestId":[2],');
    await viewer.page.reload();
    await expect.poll(now).toEqual(before);
  },
);

test('restores a place as the released version stored it, unless the body has changed', async () => {
  let body = '{"a":[1,2],"b":{"c":3},"d":4}';
  const { url } = harness.server.handle((_, response) => {
    const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
    response.writeHead(200, headers).end(body);
  });
  const viewer = await visit(url);
  const reloadWith = async (jsonLoupe) => {
    // The viewer writes its own record as the page is left, so this one must come after it.
    await viewer.page.evaluate(
      (state) => {
        addEventListener('beforeunload', () => history.replaceState(state, ''));
      },
      { jsonLoupe },
    );
    await viewer.page.reload();
  };
  const released = {
    version: 1,
    fingerprint: '29:-1896017370:-1024040872',
    view: 'tree',
    tree: {
      folds: { depth: 1000000, exceptions: [{ row: 1, folded: true }] },
      active: 6,
      top: 0,
      offset: 8,
    },
    textStart: 0,
  };
  await expect.poll(viewer.active).toBe('{');
  await reloadWith(released);
  await expect.poll(viewer.active).toBe('"c": 3');
  expect(await viewer.onScreen()).not.toContain('1,');

  body = body.replace('4', '5');
  await reloadWith(released);
  await expect.poll(async () => (await bookmark(viewer)())?.version).toBe(2);
  expect([await viewer.active(), (await viewer.shown())[2]]).toEqual(['{', '1,']);
});

test('numbers lines, keeps strings to one line, and passes axe-core', async () => {
  const viewer = await ViewerPage.open(harness, BODY);
  const second = (read) => () => viewer.page.$eval('>>> [role=treeitem]:nth-child(2)', read);
  const height = second((row) => row.clientHeight);
  expect(await height()).toBeGreaterThan(20);
  await viewer.press('l');
  await expect.poll(second((row) => getComputedStyle(row, '::after').content)).toContain('"2"');
  await viewer.press('w');
  await expect.poll(height).toBe(20);

  const faults = () => accessibilityFaults(viewer);
  for (const value of ['light', 'dark']) {
    await viewer.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await goTo(viewer, '/items/700/tags/0');
    await viewer.waitFor('.stack');
    expect(await faults()).toEqual([]);
    await goTo(viewer, 'items[*]');
    await expect.poll(viewer.alert).toContain('character 6');
    expect(await faults()).toEqual([]);
    await viewer.press('Escape');
    await expect.poll(() => viewer.page.$('>>> dialog[open]')).toBeNull();
  }
});

test('opens at the starting depth', async () => {
  const page = await harness.open(harness.extensionUrl('workbench.html'));
  onTestFinished(() => harness.clearStorage());
  await page.evaluate('chrome.storage.local.set({ settings: { version: 1, startDepth: 1 } })');
  const viewer = await ViewerPage.open(harness, '{"a":{"b":1}}');
  expect(await viewer.rows()).toEqual(['{', '"a": {…}1 key', '}']);
});
