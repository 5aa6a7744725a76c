import type { Browser } from 'puppeteer-core';
import type { Figure } from '../figure';
import { DidNotFinish, race } from '../race';
import { printDeadline, printResult } from '../report';
import { cpuTime, traceMainThread } from '../trace';

const TARGET_MS = 1;
const PAGE = `<!doctype html><title>A page</title>${'<p>Some <a href="#">text</a>.'.repeat(500)}`;
const SCRIPT_EVENTS = ['EvaluateScript', 'FunctionCall'];

async function timeOurScript(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  const events = await traceMainThread(page, () => page.goto(url)).finally(() => page.close());
  const ours = events.filter(
    ({ name, args }) =>
      SCRIPT_EVENTS.includes(name) && args.data?.url?.startsWith('chrome-extension:'),
  );
  if (ours.length === 0) throw new DidNotFinish('our script is not in the trace');
  return ours.reduce((sum, event) => sum + cpuTime(event), 0);
}

export const ordinary: Figure = {
  id: 'ordinary',
  title: "The CPU time of the extension's script on an HTML page",
  async measure({ stage, runs }) {
    const url = await stage.serve(PAGE, 'text/html');
    const browser = await stage.launch();
    const run = (): Promise<number> => timeOurScript(browser, url);
    const [result] = await race([{ label: 'Compiling and running it', run }], runs);
    printResult(result);
    printDeadline('Our script', [result], TARGET_MS);
  },
};
