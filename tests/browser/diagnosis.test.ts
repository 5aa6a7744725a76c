import { expect, test } from 'vitest';
import { accessibilityFaults } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
const BROKEN = String.raw`{
  "id": 12345678901234567890.10,
  "id": [1, 2,],
  "path": "C:\Users\x",
  'ok': True,
  "list": [1, 2}
}`;
const LIST = 'section[aria-label=Problems]';

async function visit(body: string, options?) {
  const viewer = new ViewerPage(await harness.open(harness.server.serve(body, options).url));
  await viewer.waitFor(LIST);
  return viewer;
}

async function clickOn({ page }: ViewerPage, selector: string, index = 0) {
  await (await page.$$(`>>> ${selector}`))[index].click();
}

test.each([
  ['light', 1100],
  ['dark', 400],
])(
  'lists every problem and previews a repair, accessibly, in %s at %d px',
  async (value, width) => {
    const viewer = await visit(BROKEN);
    await viewer.page.setViewport({ width, height: 700 });
    await viewer.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    expect(await viewer.texts(`${LIST} .aside code`)).toEqual([
      'duplicate-key',
      'trailing-comma',
      'windows-path',
      'single-quotes',
      'python-literal',
      'mismatched-bracket',
    ]);
    expect(await viewer.texts(`${LIST} .marked`)).toEqual([
      '"id"',
      ',',
      '\\U',
      "'ok'",
      'True',
      '}',
    ]);
    expect(await viewer.alert()).toMatch(
      /line 3, column 14\.\s+JSON does not allow a trailing comma/,
    );
    await expect.poll(() => viewer.texts('mark')).toEqual([',']);
    expect(await accessibilityFaults(viewer)).toEqual([]);
    await viewer.click('Repair…');
    await viewer.waitFor('dialog li');
    expect(await viewer.texts('dialog code')).toContain(String.raw`"path": "C:\\Users\\x",`);
    expect(await accessibilityFaults(viewer)).toEqual([]);
  },
);

test('reveals a problem or its opener, and keeps the tree before the first', async () => {
  const viewer = await visit(`[7,None,\n${'1,\n'.repeat(5000)}{"é": [1}}]`);
  await clickOn(viewer, `${LIST} .main`, 1);
  await expect.poll(viewer.shown).toContain('{"é": [1}}]');
  await expect.poll(() => viewer.texts('mark')).toEqual(['}']);
  await viewer.click('Opened at line 5,002, column 7');
  await expect.poll(() => viewer.texts('mark')).toEqual(['[']);
  await viewer.click('Browse what parsed');
  await expect.poll(viewer.rows).toEqual(['[', '7']);
  await viewer.click('2 problems');
  await expect.poll(() => viewer.texts(`${LIST} li`)).toEqual([]);
});

test('applies a repair under a sandbox, labels it, keeps the original and undoes it', async () => {
  const headers = { 'Content-Security-Policy': "sandbox; default-src 'none'" };
  const viewer = await visit(BROKEN, { headers });
  await viewer.click('Repair…', 'Apply repair');
  await expect.poll(viewer.rows).toContain(String.raw`"path": "C:\\Users\\x",`);
  expect((await viewer.rows())[1]).toContain('"id": 12345678901234567890.10,');
  expect(await viewer.status()).toContain('Repaired.');
  expect(await viewer.alert()).toBe('');
  await viewer.click('Raw');
  await expect.poll(viewer.shown).toEqual(BROKEN.split('\n'));
  await viewer.click('Undo repair');
  await expect.poll(viewer.alert).toContain('line 3, column 14');
});

test('lists the places of a dialect, and reveals one in the original', async () => {
  const viewer = await visit(`[\n${'1,\n'.repeat(500)}2, // two\n]`);
  await viewer.ready();
  expect((await viewer.texts(`${LIST} .place`)).map((it) => it.trim())).toEqual([
    'Line 502, column 2',
    'Line 502, column 4',
  ]);
  await clickOn(viewer, `${LIST} .main`, 1);
  await expect.poll(viewer.shown).toContain('2, // two');
  expect(await viewer.texts('mark')).toEqual(['/']);
});

test('leaves out a number that may have been cut, until asked to keep it', async () => {
  const viewer = await visit('{"text":"Mix it, then add:","price":12');
  await viewer.click('Repair…');
  await expect
    .poll(() => viewer.texts('dialog code'))
    .toContainEqual(expect.stringMatching(/add:"\}$/));
  await viewer.click('Keep the number');
  await expect
    .poll(() => viewer.texts('dialog code'))
    .toContainEqual(expect.stringMatching(/12\}$/));
  await viewer.click('Apply repair');
  await expect.poll(viewer.rows).toEqual(['{', '"text": "Mix it, then add:",', '"price": 12', '}']);
});

test('says why a text cannot be repaired', async () => {
  const viewer = await visit('Bad Gateway');
  await viewer.click('Repair…');
  await expect
    .poll(viewer.alert)
    .toMatch(/cannot be repaired\.\s+Line 1, column 1: There is no JSON/);
});

test('refuses to repair a text past the limit', async () => {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick(
    'large.json',
    `[None,${'\n"0123456789012345678901234567890123456",'.repeat(260_000)}1]`,
  );
  await workbench.click('Repair…');
  await expect.poll(workbench.alert).toContain('Repair takes up to 10 MB');
});

test('lists the duplicate keys of valid JSON on request', async () => {
  const viewer = await ViewerPage.open(harness, '{"k":1,"k":2}');
  await viewer.press('Control+k');
  await viewer.waitFor('dialog input');
  await viewer.page.keyboard.type('duplicate keys');
  await viewer.press('Enter');
  await expect.poll(() => viewer.texts(`${LIST} .aside code`)).toEqual(['duplicate-key']);
});

test('marks every problem in the editor, and repairs its text as one step to undo', async () => {
  const text = '{"😀": None,\n"b": 1, "b": undefined}';
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.type(text);
  await expect.poll(() => workbench.texts('.cm-lintRange-error')).toEqual(['None', 'undefined']);
  expect(await workbench.texts('.cm-lintRange-warning')).toEqual(['"b"']);
  await workbench.click('Repair text…', 'Apply repair');
  await expect.poll(workbench.text).toBe('{"😀": null,\n"b": 1, "b": null}');
  await expect.poll(workbench.status).toContain('Repaired');
  await workbench.click('Undo repair');
  await expect.poll(workbench.text).toBe(text);
});
