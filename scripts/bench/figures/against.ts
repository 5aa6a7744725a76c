import { basename } from 'node:path';
import { LARGE, MEDIUM, SMALL, type Figure } from '../figure';
import { race } from '../race';
import { formatSize, printRatio, printResult } from '../report';

export const against: Figure = {
  id: 'against',
  title: 'Navigation start to the first key painted as a row, against other extensions',
  needsRivals: true,
  async measure({ stage, runs, rivals, documentOf }) {
    const viewers = [{ name: 'JSON Loupe', browser: await stage.launch() }];
    for (const folder of rivals) {
      viewers.push({ name: basename(folder), browser: await stage.launch(folder) });
    }
    for (const size of [SMALL, MEDIUM, LARGE]) {
      const body = documentOf(size);
      const url = await stage.serve(body);
      const contenders = viewers.map(({ name, browser }) => ({
        label: `${name}, ${formatSize(body.length)}`,
        run: () => stage.timeLoad(browser, url, 'key-on-screen'),
      }));
      const results = await race(contenders, runs);
      for (const result of results) printResult(result);
      for (const rival of results.slice(1)) {
        printRatio(`${rival.label} over JSON Loupe`, rival, results[0]!);
      }
    }
  },
};
