import { setTimeout as delay } from 'node:timers/promises';
import type { KeyInput, Page } from 'puppeteer-core';
import { LARGE, type Figure } from '../figure';
import { race, type Contender } from '../race';
import { printDeadline, printResult } from '../report';
import { openViewer } from '../viewer';

const TARGET_MS = 50;
/** Lets the keys that set a run up finish, as they would between a reader's. */
const SETTLE_TIME = 400;

function contendersOn(page: Page): Contender[] {
  const key = (name: KeyInput) => (): Promise<void> => page.keyboard.press(name);

  async function clickScrollbar(): Promise<void> {
    const box = (await (await page.$('>>> [role=scrollbar]'))!.boundingBox())!;
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** Each run starts at the top with nothing folded, and then presses the `setup` keys. */
  function contender(label: string, setup: KeyInput[], act: () => Promise<void>): Contender {
    const type = act === clickScrollbar ? 'pointerdown' : 'keydown';
    async function run(): Promise<number> {
      for (const name of ['e', 'Home', ...setup] as const) await page.keyboard.press(name);
      await delay(SETTLE_TIME);
      await page.evaluate(`bench.watchNext('${type}')`);
      await act();
      return (await page.evaluate('bench.response')) as number;
    }
    return { label, run };
  }

  return [
    contender('Fold the list of records', ['ArrowDown'], key('Enter')),
    contender('Expand all', ['c'], key('e')),
    contender('End', [], key('End')),
    contender('Home', ['End'], key('Home')),
    contender('Scrollbar to the middle', [], clickScrollbar),
  ];
}

export const moving: Figure = {
  id: 'moving',
  title: 'A key or a click to the painted rows, at 100 MB',
  async measure({ stage, runs, documentOf }) {
    const url = await stage.serve(documentOf(LARGE));
    const page = await openViewer(await stage.launch(), url, stage.timeout);
    const results = await race(contendersOn(page), runs);
    for (const result of results) printResult(result);
    printDeadline('The slowest', results, TARGET_MS);
  },
};
