import { expect, test } from 'vitest';
import { readBodyRows } from '@/lib/viewer/body-text';

async function readRowByRow(text: string) {
  const body = new Blob([text]);
  const { total } = await readBodyRows(body, 0, 1);
  const pages = Array.from({ length: total }, (_, from) => readBodyRows(body, from, 1));
  return (await Promise.all(pages)).flatMap(({ items }) => items.map((row) => row.text));
}

test('splits one long line without breaking a character', async () => {
  const text = 'é😀a'.repeat(1000);
  expect((await readRowByRow(text)).join('')).toBe(text);
});

test('splits short lines only where they end', async () => {
  const text = Array.from({ length: 1000 }, (_, line) => `line ${line}`).join('\n');
  expect((await readRowByRow(text)).join('\n')).toBe(text);
});
