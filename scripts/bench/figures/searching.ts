import { readFileSync } from 'node:fs';
import { bundleForPage } from '../bundle';
import { LARGE, type Figure } from '../figure';
import { race } from '../race';
import { printRatio, printResult } from '../report';
import { openViewer } from '../viewer';

const WASM = new URL('../../../wasm/build/search.wasm', import.meta.url);
const ABSENT = 'nowhere to be found';

export const searching: Figure = {
  id: 'searching',
  title: 'A plain search of 100 MB for text that is absent, against JSON.parse',
  async measure({ stage, runs, documentOf }) {
    const url = await stage.serve(documentOf(LARGE));
    const viewer = await openViewer(await stage.launch(), url, stage.timeout);
    const script = await bundleForPage('searching');
    await viewer.evaluate(script);
    const input = (await viewer.$('>>> [role=searchbox]'))!;
    await input.evaluate((element) => void Object.assign(window, { searchbox: element }));

    const bare = await (await stage.launch()).newPage();
    await bare.goto(await stage.serve('<!doctype html>', 'text/html'));
    await bare.addScriptTag({ content: script });
    const wasmUrl = await stage.serve(readFileSync(WASM), 'application/wasm');
    await bare.evaluate(`bench.load('${wasmUrl}', '${url}')`);

    const time = (page: typeof bare, call: string) => async (): Promise<number> =>
      Number(await page.evaluate(`bench.${call}`));
    const [overlay, scan, parser] = await race(
      [
        { label: 'In the overlay', run: time(viewer, `type(searchbox, '${ABSENT}')`) },
        { label: 'The scan alone', run: time(bare, `scan('${ABSENT}')`) },
        { label: 'JSON.parse', run: time(bare, 'parse()') },
      ],
      runs,
    );
    for (const result of [overlay, scan, parser]) printResult(result);
    printRatio('The overlay over JSON.parse', overlay, parser, { atMost: 1 });
  },
};
