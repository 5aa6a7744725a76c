import { expect, test } from 'vitest';
import { useHarness } from './support/harness';
import { ViewerPage } from './support/viewer';

const harness = useHarness();

const event = (delta: object) => `data: ${JSON.stringify({ choices: [{ index: 0, delta }] })}\n\n`;
const call = (called: object) => event({ tool_calls: [{ index: 0, function: called }] });

function texts(viewer: ViewerPage, selector: string) {
  return async () => (await viewer.texts(selector)).map((text) => text.trim());
}

/** By its text: while a page is loading, Chrome may leave a query by accessible name unanswered. */
async function clickWhileLoading(viewer: ViewerPage, text: string) {
  const find = async () => {
    const buttons = await viewer.page.$$('>>> button');
    const labels = await Promise.all(buttons.map((it) => it.evaluate((e) => e.textContent.trim())));
    return buttons[labels.indexOf(text)];
  };
  await expect.poll(find, { message: text }).toBeDefined();
  await (await find())!.click();
}

test("offers to join a model's answer in a tab, and follows it to the stream's end", async () => {
  const route = harness.server.stream({ type: 'text/event-stream' });
  const viewer = new ViewerPage(await harness.beginOpening(route.url));
  await route.write(event({ content: 'Hel' }) + event({ content: 'lo **wo' }));
  await expect.poll(texts(viewer, '[role=treeitem]')).toContain('"content": "Hel"');
  await clickWhileLoading(viewer, 'Join the answer');
  await expect.poll(texts(viewer, 'article')).toEqual(['Hello **wo']);
  await clickWhileLoading(viewer, 'Markdown');
  await route.write(event({ content: 'rld** <b>' }));
  await expect.poll(texts(viewer, 'article strong')).toEqual(['world']);

  await route.write(call({ name: 'find', arguments: '{"id":90071992' }));
  await route.end(`${call({ arguments: '54740993}' })}data: [DONE]\n\n`);
  await viewer.click('find()');
  await expect.poll(texts(viewer, 'dialog [role=treeitem]')).toContain('"id": 9007199254740993');
  await viewer.click('Answer');
  await expect.poll(texts(viewer, 'article')).toEqual(['Hello world <b>']);
});

test('joins the field of the chosen row, in records that are offered nothing', async () => {
  const body = '{"out":"a\\n"}\n{"err":"x"}\n{"out":"b"}\n';
  const viewer = await ViewerPage.open(harness, body, { type: 'application/x-ndjson' });
  await expect.poll(texts(viewer, '[role=tree][aria-busy=false] [role=treeitem]')).toHaveLength(9);
  await (await viewer.page.$$('>>> [role=treeitem]'))[7]!.click({ button: 'right' });
  await viewer.click('Join this field');
  await expect.poll(texts(viewer, 'article')).toEqual(['a\nb']);
  expect(await viewer.page.$('>>> .banner')).toBeNull();
});
