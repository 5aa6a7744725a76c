import type { Page } from 'puppeteer-core';
import { figuresOf } from '../tools/tool-figures';
import type { Visit } from '../tools/visit';

const FIRST_ROWS = 'First rows';
const ALL_COLUMNS = 'The search for every column';
const BY_NUMBER = 'Sorting by a column of numbers';
const BY_TEXT = 'Sorting by a column of text';
const IN_COLUMN = 'Filtering by a column';
const IN_ANY = 'Filtering by all columns';
const SETTLED = '[role=grid][aria-busy=false]';
const FILTER = '[aria-label="Filter rows"]';

/** Of the second record's cells of a kind, the longest on the first screen that has any. */
function longestCell(
  page: Page,
  kind: string,
): Promise<{ column: number; text: string } | undefined> {
  return page.$eval(
    '[role=grid]',
    async (grid, wanted) => {
      const frame = grid.closest('.frame')!;
      for (let left = 0; left < frame.scrollWidth; left += frame.clientWidth / 2) {
        frame.scrollLeft = left;
        do await new Promise((resolve) => setTimeout(resolve, 100));
        while (grid.querySelector('[role=gridcell]:not([data-kind])'));
        const cells = [...grid.querySelectorAll(`[aria-rowindex="3"] [data-kind=${wanted}]`)];
        const [cell] = cells.sort(
          (one, other) => other.textContent.length - one.textContent.length,
        );
        if (!cell) continue;
        frame.scrollLeft += cell.getBoundingClientRect().left - frame.clientWidth / 2;
        await new Promise((resolve) => setTimeout(resolve, 300));
        return { column: Number(cell.ariaColIndex), text: cell.textContent };
      }
      return undefined;
    },
    kind,
  );
}

/** Sorts, and then puts the rows back in the document's order. */
async function sortBy(visit: Visit, label: string, column: number): Promise<void> {
  const { page } = visit;
  const heading = `[role=columnheader][aria-colindex="${column}"]`;
  const sorted = `:root:has(${heading}[aria-sort]) ${SETTLED} [role=gridcell]`;
  await visit.weigh(label, () => visit.time(() => page.click(heading), { [label]: sorted }));
  await page.click(heading);
  await page.click(heading);
  await page.waitForSelector(`:root:not(:has([aria-sort])) ${SETTLED}`);
}

async function filterBy(visit: Visit, label: string, text: string): Promise<void> {
  const { page } = visit;
  await page.focus(FILTER);
  const filtered = `:root:has(${FILTER}:not(:placeholder-shown)) ${SETTLED} [role=gridcell]`;
  await visit.time(() => page.keyboard.sendCharacter(text), { [label]: filtered });
  await page.$eval(FILTER, (input) => (input as HTMLInputElement).select());
  await page.keyboard.press('Backspace');
  await page.waitForSelector(SETTLED);
}

export const table = figuresOf({
  id: 'table',
  name: 'The table',
  measures: [
    { label: FIRST_ROWS, atMost: 1, memory: 50_000_000 },
    { label: ALL_COLUMNS },
    ...[BY_NUMBER, BY_TEXT, IN_COLUMN, IN_ANY].map((label) => ({ label, atMost: 2 })),
  ],
  async use(visit) {
    const { page } = visit;
    await visit.choose('Table');
    await visit.weigh(FIRST_ROWS, () =>
      visit.time(() => page.keyboard.press('Enter'), {
        [FIRST_ROWS]: '[role=grid] [role=gridcell]',
        [ALL_COLUMNS]: ':root:not(:has(.searching)) [role=grid] [role=gridcell]',
      }),
    );
    const number = await longestCell(page, 'number');
    if (number) await sortBy(visit, BY_NUMBER, number.column);
    const string = await longestCell(page, 'string');
    if (string) await sortBy(visit, BY_TEXT, string.column);
    const cell = string ?? number;
    if (!cell) return;
    const word = /[\p{L}\p{N}]{1,6}/u.exec(cell.text)?.[0] ?? cell.text;
    await filterBy(visit, IN_ANY, word);
    const columns = (await page.$('[aria-label="Column to filter by"]'))!;
    await columns.focus();
    // The row numbers are ARIA's first column, and the table counts its own from 0.
    await columns.select(String(cell.column - 2));
    await filterBy(visit, IN_COLUMN, word);
  },
});
