import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import { useHarness } from './support/harness';

const harness = useHarness();

const event = (delta: object) => `data: ${JSON.stringify({ choices: [{ index: 0, delta }] })}\n\n`;
const call = (called: object) => event({ tool_calls: [{ index: 0, function: called }] });

function texts(page: Page, selector: string) {
  return () => page.$$eval(`>>> ${selector}`, (all) => all.map((each) => each.textContent.trim()));
}

async function click(page: Page, name: string) {
  await expect.poll(() => page.$(`aria/${name}`), { message: name }).not.toBeNull();
  await page.click(`aria/${name}`);
}

test("offers to join a model's answer in a tab, and follows it to the stream's end", async () => {
  const route = harness.server.stream({ type: 'text/event-stream' });
  const page = await harness.beginOpening(route.url);
  await route.write(event({ content: 'Hel' }) + event({ content: 'lo **wo' }));
  await expect.poll(texts(page, '[role=treeitem]')).toContain('"content": "Hel"');
  await click(page, 'Join the answer');
  await expect.poll(texts(page, 'article')).toEqual(['Hello **wo']);
  await click(page, 'Markdown');
  await route.write(event({ content: 'rld** <b>' }));
  await expect.poll(texts(page, 'article strong')).toEqual(['world']);

  await route.write(call({ name: 'find', arguments: '{"id":90071992' }));
  await route.end(`${call({ arguments: '54740993}' })}data: [DONE]\n\n`);
  await click(page, 'find()');
  await expect.poll(texts(page, 'dialog [role=treeitem]')).toContain('"id": 9007199254740993');
  await click(page, 'Answer');
  await expect.poll(texts(page, 'article')).toEqual(['Hello world <b>']);
});

test('joins the field of the chosen row, in records that are offered nothing', async () => {
  const body = '{"out":"a\\n"}\n{"err":"x"}\n{"out":"b"}\n';
  const page = await harness.open(harness.server.serve(body, { type: 'application/x-ndjson' }).url);
  await expect.poll(texts(page, '[role=tree][aria-busy=false] [role=treeitem]')).toHaveLength(9);
  await (await page.$$('>>> [role=treeitem]'))[7]!.click({ button: 'right' });
  await click(page, 'Join this field');
  await expect.poll(texts(page, 'article')).toEqual(['a\nb']);
  expect(await page.$('>>> .banner')).toBeNull();
});
