import { basename } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { LARGE, MEDIUM, SMALL, type Figure } from '../figure';
import type { Milestone } from '../in-page/milestones';
import { race, type Contender } from '../race';
import { formatSize, printRatio, printResult } from '../report';

/** As after a spell with no JSON open: the offscreen document and its workers are gone. */
async function stopEngine(browser: Browser): Promise<void> {
  const target = await browser.waitForTarget((each) => each.type() === 'service_worker');
  const worker = await target.worker();
  await worker?.evaluate(
    'chrome.offscreen.hasDocument().then((has) => has && chrome.offscreen.closeDocument())',
  );
}

export const against: Figure = {
  id: 'against',
  title: 'Navigation start to the first key painted as a row, against other extensions',
  needsRivals: true,
  async measure({ stage, runs, rivals, documentOf }) {
    const [warm, cold] = [await stage.launch(), await stage.launch()];
    const others: { name: string; browser: Browser }[] = [];
    for (const folder of rivals) {
      others.push({ name: basename(folder), browser: await stage.launch(folder) });
    }
    for (const size of [SMALL, MEDIUM, LARGE]) {
      const body = documentOf(size);
      const url = await stage.serve(body);
      const contender = (name: string, browser: Browser, milestone: Milestone): Contender => ({
        label: `${name}, ${formatSize(body.length)}`,
        async run() {
          if (browser === cold) await stopEngine(cold);
          return stage.timeLoad(browser, url, milestone);
        },
      });
      const ours = [
        contender('JSON Loupe', warm, 'key-on-screen'),
        contender('its tree', warm, 'first-rows'),
      ];
      if (size === SMALL) {
        ours.push(contender('cold engine', cold, 'key-on-screen'));
        ours.push(contender('its tree, cold engine', cold, 'first-rows'));
      }
      const theirs = others.map(({ name, browser }) => contender(name, browser, 'key-on-screen'));
      const results = await race([...ours, ...theirs], runs);
      for (const result of results) printResult(result);
      for (const rival of results.slice(ours.length)) {
        printRatio(`${rival.label} over JSON Loupe`, rival, results[0]!);
        printRatio(`${rival.label} over its tree`, rival, results[1]!);
      }
    }
  },
};
