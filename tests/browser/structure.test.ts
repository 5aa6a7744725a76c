import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessibility';
import { useHarness } from './support/harness';
import { inOverlay } from './support/overlay';
import { ViewerPage } from './support/viewer';

const harness = useHarness();
const GRID = '[role=grid] [role=gridcell]';
const paths = (viewer) => async () =>
  (await viewer.texts('[role=gridcell][data-column=path]')).map((text) => text.trim());

/** Stands in for Chrome's Prompt API, with a model that has yet to be downloaded. */
function mockModel(viewer, replies) {
  return inOverlay(
    viewer,
    `globalThis.calls = [];
    globalThis.replies = ${JSON.stringify(replies)};
    globalThis.LanguageModel = {
      availability: async () => 'downloadable',
      create: async () => (calls.push('create'), {
        promptStreaming: (question) => (calls.push(question), new ReadableStream({
          start(stream) {
            for (const piece of replies.shift()) stream.enqueue(piece);
            stream.close();
          },
        })),
        destroy: () => calls.push('destroy'),
      }),
    };`,
  );
}

test('reads every item, filters, saves and leads to the tree, in a sandbox', async () => {
  const items = [
    ...Array(1500).fill(`{"id":"12"${' '.repeat(2000)}}`),
    '{"id":9007199254740993,"late":true}',
  ];
  const headers = { 'content-security-policy': "default-src 'none'; sandbox" };
  const { url } = harness.server.serve(`{"items":[${items}]}`, { headers });
  const viewer = new ViewerPage(await harness.open(`${url}#view=structure`));
  await viewer.waitFor('[role=grid][aria-busy=false]:focus [role=gridcell]');
  expect(await paths(viewer)()).toEqual([
    '$',
    '$.items',
    '$.items[*]',
    '$.items[*].id',
    '$.items[*].late',
  ]);
  expect((await viewer.texts('dl div')).map((text) => text.replace(/\s+/g, ' '))).toContain(
    'Objects 1,502',
  );
  expect((await viewer.texts('.explanation'))[0]).toMatch(
    /holds 1,501 objects[^]*numbers sent as strings/,
  );

  await viewer.click('Filter paths');
  await viewer.page.keyboard.sendCharacter('boolean');
  await expect.poll(viewer.status).toContain('1 of 5 paths');

  const save = (name) => harness.downloads.capture(() => viewer.click('Save table', name));
  expect(
    String((await save('As CSV')).bytes)
      .split('\r\n')
      .slice(1),
  ).toEqual(['$.items[*].late,/items/1500/late,boolean,1,yes,no,,,4,true', '']);
  const zip = await JSZip.loadAsync((await save('As Word document (DOCX)')).bytes);
  expect(await zip.file('word/document.xml').async('string')).toContain('/items/1500/late');

  await viewer.click('/items/1500/late');
  await expect.poll(viewer.active).toBe('"late": true');
  await viewer.click('Tools', 'Structure');
  await expect.poll(paths(viewer)).toEqual(['$.items[*].late']);
});

test('reaches the bottom of a chosen node that is 9,999 levels deep', async () => {
  const viewer = await ViewerPage.open(
    harness,
    `{"x":1,"deep":${'['.repeat(9999)}7${']'.repeat(9999)}}`,
  );
  await viewer.goTo('/deep');
  await expect.poll(viewer.active).toContain('"deep"');
  await inOverlay(viewer, 'delete globalThis.LanguageModel');
  await viewer.click('Tools', 'Use this node in tools', 'Tools', 'Structure');
  await viewer.waitFor('[role=grid]:focus [role=gridcell]');
  expect((await paths(viewer)())[0]).toBe('$.deep');
  expect(await viewer.texts('.model')).toEqual([]);
  await viewer.press('End', 'Enter');
  await expect.poll(viewer.active).toBe('7');
});

test('asks the model only on a click, and shows its explanation as labelled text', async () => {
  const viewer = await ViewerPage.open(
    harness,
    '[{"city":"Oslo","zip_code":"150","isOld":null},{"city":1}]',
  );
  await mockModel(viewer, [['<b>Places', '</b>']]);
  await viewer.click('Tools', 'Structure');
  await viewer.waitFor(GRID);
  await expect.poll(viewer.status).toContain('Chrome will first download its model');
  expect(await inOverlay(viewer, 'calls')).toEqual([]);
  await viewer.click('Explain with on-device model');
  await expect
    .poll(() => viewer.texts('figure[aria-busy=false] > *'))
    .toEqual(['Written by Chrome’s on-device model. It may be wrong.', '<b>Places</b>']);
  expect(await inOverlay(viewer, 'calls')).toEqual([
    'create',
    expect.stringContaining('$[*].city: string 50%'),
    'destroy',
  ]);
  await viewer.page.setViewport({ width: 400, height: 600 });
  await expectAccessible(viewer);
});

test('discards an invalid repair by the model, and shows a valid one as a diff first', async () => {
  const viewer = new ViewerPage(
    await harness.open(harness.server.serve('{"a": 1.0 "b": oops}').url),
  );
  await viewer.waitFor('section[aria-label=Problems]');
  await mockModel(viewer, [['{"a": 1.0,}'], ['{"a": 1.0, "b": null}']]);
  await viewer.click('Repair…', 'Suggest with on-device model');
  await expect
    .poll(viewer.alert)
    .toContain('not valid JSON, so it was discarded. At line 1, column 10');
  await viewer.click('Suggest with on-device model');
  await expect.poll(viewer.status).toContain('Suggested by Chrome’s on-device model.');
  expect(await viewer.texts('dialog code')).toEqual([
    '{"a": 1.0 "b": oops}',
    '{"a": 1.0, "b": null}',
  ]);
  await viewer.click('Apply the model’s repair');
  await expect.poll(viewer.rows).toEqual(['{', '"a": 1.0,', '"b": null', '}']);
});
