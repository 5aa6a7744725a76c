import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';
import { WorkbenchPage } from './support/workbench';

const harness = useHarness();
afterEach(() => WorkbenchPage.wipe(harness));

const TEXT = '{"city":"Zürich",\r\n"n":1.0}';
const ROWS = ['{', '"city": "Zürich",', '"n": 1.0', '}'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const saved = (viewer) => harness.downloads.capture(() => viewer.press('Control+s'));

async function opened(name, contents) {
  const workbench = await WorkbenchPage.launch(harness);
  await workbench.pick(name, contents);
  return workbench;
}

async function served(body) {
  const { url } = harness.server.serve(body);
  return new ViewerPage(await harness.open(url));
}

async function choose(viewer, name, value) {
  await viewer.waitFor(`select[name=${name}]`);
  await (await viewer.page.$(`>>> select[name=${name}]`)).select(value);
  await viewer.click('Apply');
}

describe('encodings', () => {
  test('an encoding or gzip is named, and gives the tree of clean UTF-8', async () => {
    const workbench = await WorkbenchPage.launch(harness);
    const forms = [
      ['JSON', Buffer.from(`\ufeff${TEXT}`)],
      ['JSON · UTF-16BE', utf16(TEXT).swap16()],
      ['JSON · gzip', gzipSync(TEXT)],
    ];
    for (const [index, [summary, bytes]] of forms.entries()) {
      await workbench.pick(`${index}.json`, bytes);
      await expect.poll(() => workbench.texts('.facts button span')).toEqual([summary]);
      await expect.poll(workbench.rows).toEqual(ROWS);
    }
  });

  test('UTF-16 is readable in Raw, and is saved as it came', async () => {
    const bytes = utf16(`\ufeff${TEXT}`);
    const workbench = await opened('a.json', bytes);
    await expect.poll(workbench.rows).toEqual(ROWS);
    await workbench.click('Raw');
    await expect.poll(workbench.shown).toEqual(['{"city":"Zürich",', '"n":1.0}']);
    expect((await saved(workbench)).bytes).toEqual(bytes);
  });

  test('a mistake in UTF-16 is placed in the text', async () => {
    const workbench = await opened('a.json', utf16('\ufeff[1,\n2 @]'));
    await expect.poll(workbench.alert).toContain('line 2, column 3');
    await expect.poll(() => workbench.texts('mark')).toEqual(['@']);
  });

  test('undeclared bytes get a notice and a choice', async () => {
    const workbench = await opened('a.json', Buffer.from([0x22, 0xe4, 0xe0, 0x22]));
    await expect.poll(workbench.status).toContain('It was read as Windows-1252');
    await workbench.click('Choose the encoding');
    await workbench.waitFor('dialog[open]');
    await expectAccessible(workbench);
    await choose(workbench, 'encoding', 'windows-1251');
    await expect.poll(workbench.rows).toEqual(['"да"']);
    expect(await workbench.status()).not.toContain('may be wrong');
  });

  test('a damaged gzip is an alert, over its bytes', async () => {
    const workbench = await opened('a.json.gz', gzipSync(TEXT).subarray(0, 20));
    await expect.poll(workbench.alert).toContain('The gzip is damaged');
    await expect.poll(async () => (await workbench.shown())[0]).toMatch(/^00000000 {2}1f 8b 08/);
  });
});

describe('markup', () => {
  test('an HTML page sent as JSON is named, and highlighted as source', async () => {
    const html = '<!doctype html><html><body><h1 id="é">Oops</h1><img src=x></body></html>';
    const viewer = await served(html);
    await expect.poll(viewer.alert).toContain('This is HTML, not JSON.');
    await expect.poll(viewer.shown).toContain('    <h1 id="é">Oops</h1>');
    await expect.poll(() => viewer.texts('.string')).toEqual(['"é"', 'x']);
    expect(await viewer.page.$('>>> img')).toBeNull();
    await expectAccessible(viewer);
    await viewer.click('Raw');
    await expect.poll(viewer.shown).toEqual([html]);
  });

  test('an XML file is indented, with no alert', async () => {
    const workbench = await opened('a.xml', '<a><b>1</b></a>');
    await expect.poll(workbench.shown).toEqual(['<a>', '  <b>1</b>', '</a>']);
    expect(await workbench.texts('section [role=alert]')).toEqual([]);
  });
});

describe('dialects', () => {
  test('unwraps and labels JSONP', async () => {
    const viewer = await served('/**/ a.b({"x":1});');
    await expect.poll(viewer.rows).toEqual(['{', '"x": 1', '}']);
    expect(await viewer.status()).toContain('which is not strict JSON');
  });

  test('a sequence becomes records', async () => {
    const workbench = await opened('a.txt', '\x1e[1]\n\x1e[2]\n');
    await expect.poll(workbench.status).toContain('2 records');
  });

  test('a bad line is marked, and the rest stay', async () => {
    const viewer = await served('{"a":1}\n{"a":2}\noops\n{"a":3}\n');
    await expect.poll(viewer.rows).toContain('"oops"not valid JSON');
    expect(await viewer.rows()).toContain('"a": 3');
  });

  test('JSON5 is shown without ever being called invalid, and can be held to JSON', async () => {
    const text = "// note\n{a: 1.50, b: 'x',}";
    const workbench = await WorkbenchPage.launch(harness);
    await workbench.page.evaluate(`new MutationObserver(() => {
      window.alerted ||= document.querySelector('section [role=alert]') !== null;
    }).observe(document.body, { subtree: true, childList: true })`);
    await workbench.type(text);
    await expect.poll(workbench.rows).toEqual(['{', '"a": 1.50,', '"b": "x"', '}']);
    expect(await workbench.status()).toContain('Read as JSON5, which is not strict JSON');
    expect(await workbench.page.evaluate('window.alerted')).toBe(false);
    const marked = async () => (await workbench.texts('.cm-lintRange-error')).join('');
    await expect.poll(marked).toBe("// noteab'x',");
    await workbench.click('Raw');
    await expect.poll(workbench.shown).toEqual(text.split('\n'));
    await workbench.click('Tree', 'JSON5');
    await choose(workbench, 'format', 'json');
    await expect.poll(() => workbench.texts('section [role=alert]')).not.toEqual([]);
  });

  test('an edit to a dialect leaves the focus in the editor', async () => {
    const workbench = await WorkbenchPage.launch(harness);
    await workbench.type('[NaN, 1]');
    await expect.poll(workbench.rows).toContain('1');
    await workbench.click('Raw', 'Tree');
    await workbench.page.focus('.cm-content');
    await workbench.press('End', 'ArrowLeft', '2');
    await expect.poll(workbench.rows).toContain('12');
    expect(await workbench.page.$('.cm-content:focus')).not.toBeNull();
  });
});

describe('data files', () => {
  test('CBOR is converted, dumped in Raw and saved as it came', async () => {
    const bytes = Buffer.from('a161611bffffffffffffffff', 'hex');
    const workbench = await opened('a.cbor', bytes);
    await expect.poll(workbench.rows).toEqual(['{', '"a": 18446744073709551615', '}']);
    await workbench.click('Raw');
    await expect.poll(async () => (await workbench.shown())[0]).toContain('a1 61 61 1b ff');
    expect(await saved(workbench)).toEqual({ name: 'a.cbor', bytes });
  });

  test('CBOR that is cut off is an alert with its place', async () => {
    const workbench = await opened('a.cbor', Buffer.from('a16161', 'hex'));
    await expect.poll(workbench.alert).toMatch(/Invalid CBOR at byte \d/);
  });

  test('the cells of a CSV are typed only on request', async () => {
    const workbench = await opened('a.csv', 'id,n\n007,5\n');
    await expect.poll(workbench.rows).toContain('"n": "5"');
    await workbench.page.click('.facts button');
    await workbench.click('Type the cells that are plainly numbers or booleans', 'Apply');
    await expect.poll(workbench.rows).toContain('"n": 5');
    expect(await workbench.rows()).toContain('"id": "007",');
  });
});
