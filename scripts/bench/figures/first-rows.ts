import { LARGE, SMALL, type Figure } from '../figure';
import { race, type Contender } from '../race';
import { formatSize, printRatio, printResult } from '../report';

export const firstRows: Figure = {
  id: 'first-rows',
  title: 'Navigation start to the first painted rows',
  async measure({ stage, runs, documentOf }) {
    const browser = await stage.launch();
    async function contender(size: number): Promise<Contender> {
      const body = documentOf(size);
      const url = await stage.serve(body);
      const run = (): Promise<number> => stage.timeLoad(browser, url, 'first-rows');
      return { label: formatSize(body.length), run };
    }
    const [small, large] = await race([await contender(SMALL), await contender(LARGE)], runs);
    printResult(small);
    printResult(large);
    printRatio(`${large.label} over ${small.label}`, large, small, { atMost: 2 });
  },
};
