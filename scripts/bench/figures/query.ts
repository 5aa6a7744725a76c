import { selectionsFor } from '../tools/selections';
import { fittedFiguresOf } from '../tools/tool-figures';
import type { Visit } from '../tools/visit';

const FIRST_RESULTS = 'First results';
const ALL_RESULTS = 'All results';
const TOP_ROWS = `[...document.querySelectorAll('[role=treeitem]')].slice(0, 3).map((row) => row.textContent).join()`;

/** Times a query from Enter to its first rows and to its last, and then goes back to the document. */
async function ask(
  visit: Visit,
  language: string,
  query: string,
  [first, all]: [string, string],
): Promise<void> {
  const { page } = visit;
  const source = JSON.stringify(await page.evaluate(TOP_ROWS));
  const showsResult = `${TOP_ROWS} !== ${source}`;
  const hasEnded = `document.querySelector('[role=tree][aria-busy=false]')`;
  await page.focus('[role=tree]');
  await page.keyboard.press('q');
  await page.waitForSelector('.query [role=combobox]:focus');
  await page.select('.query select', language);
  await page.$eval('.query [role=combobox]', (input) => (input as HTMLInputElement).select());
  await page.keyboard.sendCharacter(query);
  await visit.weigh(all, () =>
    visit.timeUntil(() => page.keyboard.press('Enter'), {
      [first]: showsResult,
      [all]: `${showsResult} && ${hasEnded}`,
    }),
  );
  await page.click('[aria-label="Close the query bar"]');
  await page.waitForFunction(`!(${showsResult}) && ${hasEnded}`);
  await visit.settle();
}

export const jsonPath = fittedFiguresOf('jsonpath', 'JSONPath', (trial) => {
  const { member, descendant, filter } = selectionsFor(trial);
  const firstOf = (label: string): string => `${label}, first results`;
  return {
    measures: [member, descendant, filter].flatMap((each) => [
      { label: each.label, selection: each.script, atMost: each === filter ? 1.5 : 1 },
      { label: firstOf(each.label), selection: each.script },
    ]),
    async use(visit) {
      for (const { label, jsonPath } of [member, descendant, filter]) {
        await ask(visit, 'jsonpath', jsonPath, [firstOf(label), label]);
      }
    },
  };
});

export const jq = fittedFiguresOf('jq', 'A filter in jq', (trial) => {
  const { script: selection, jq } = selectionsFor(trial).filter;
  return {
    measures: [
      { label: FIRST_RESULTS, selection, atMost: 1 },
      { label: ALL_RESULTS, selection, memory: 150_000_000 },
    ],
    use: (visit) => ask(visit, 'jq', jq, [FIRST_RESULTS, ALL_RESULTS]),
  };
});
