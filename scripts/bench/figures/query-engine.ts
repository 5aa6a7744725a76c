import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForPage } from '../bundle';
import { LARGE, MEDIUM, type Figure } from '../figure';
import { median, race } from '../race';
import { printResult } from '../report';
import { writeRecords } from '../tools/file';
import { selectionsFor } from '../tools/selections';
import { printTarget } from './big-file';

export const queryEngine: Figure = {
  id: 'query-engine',
  title: 'JSONPath alone on one core, on 100 MB that is in memory and indexed',
  async measure(trial) {
    const { stage, runs, isLines } = trial;
    const path = join(stage.makeFolder(), 'records');
    await writeRecords(path, trial.documentOf(MEDIUM), LARGE, isLines);
    const body = readFileSync(path);
    const serveModule = (name: string): Promise<string> => {
      const file = new URL(`../../../wasm/build/${name}.wasm`, import.meta.url);
      return stage.serve(readFileSync(file), 'application/wasm');
    };
    const urls = [
      await serveModule('indexer'),
      await serveModule('cursor'),
      await stage.serve(body),
    ];
    const page = await (await stage.launch()).newPage();
    await page.goto(await stage.serve('<!doctype html>', 'text/html'));
    await page.addScriptTag({ content: await bundleForPage('querying') });
    await page.evaluate(`bench.load(...${JSON.stringify(urls)})`);

    const { member, descendant, filter } = selectionsFor(trial);
    const contenders = [member, descendant, filter].map(({ label, jsonPath }) => ({
      label,
      run: async () => Number(await page.evaluate(`bench.run(${JSON.stringify(jsonPath)})`)),
    }));
    const results = await race(contenders, runs);
    for (const result of results) printResult(result, body.length);
    const speed = body.length / 1e6 / Math.max(...results.slice(0, 2).map((each) => median(each)!));
    printTarget('the slower without a filter', `${speed.toFixed(2)} GB/s`, '1 GB/s', speed >= 1);
  },
};
