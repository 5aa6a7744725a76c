import { readFileSync } from 'node:fs';
import { bundleForPage } from '../bundle';
import { LARGE, MEDIUM, type Figure } from '../figure';
import { race } from '../race';
import { formatSize, printRatio, printResult } from '../report';

const WASM = new URL('../../../wasm/build/indexer.wasm', import.meta.url);
/** A smaller document is passed over again until a run is long enough to time. */
const BYTES_PER_RUN = 30_000_000;

export const indexing: Figure = {
  id: 'indexing',
  title: 'Indexing and validating UTF-8 bytes, against JSON.parse of a string decoded beforehand',
  async measure({ stage, runs, documentOf }) {
    const browser = await stage.launch(undefined, ['--js-flags=--expose-gc']);
    const page = await browser.newPage();
    await page.goto(await stage.serve('<!doctype html>', 'text/html'));
    await page.addScriptTag({ content: await bundleForPage('indexing') });
    const wasmUrl = await stage.serve(readFileSync(WASM), 'application/wasm');

    for (const body of [documentOf(MEDIUM), documentOf(LARGE)]) {
      await page.evaluate(`bench.load('${wasmUrl}', '${await stage.serve(body)}')`);
      const size = formatSize(body.length);
      const passes = Math.ceil(BYTES_PER_RUN / body.length);
      const time = async (method: string): Promise<number> =>
        Number(await page.evaluate(`bench.time('${method}', ${passes})`));
      const [indexer, parser] = await race(
        [
          { label: `indexer, ${size}`, run: () => time('index') },
          { label: `JSON.parse, ${size}`, run: () => time('parse') },
        ],
        runs,
      );
      printResult(indexer, body.length);
      printResult(parser, body.length);
      printRatio('throughput over JSON.parse', parser, indexer);
    }
  },
};
