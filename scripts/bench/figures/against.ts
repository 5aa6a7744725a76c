import { basename } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { LARGE, MEDIUM, SMALL, type Figure, type Trial } from '../figure';
import { race, type Contender } from '../race';
import { FIRST_KEY, linesOf, recordsOf } from '../records';
import { formatSize, printRatio, printResult } from '../report';
import type { Arrival } from '../stage';

const CHANGED_SETTINGS = {
  version: 1,
  startDepth: 4,
  lineNumbers: true,
  wrapStrings: false,
  fontSize: 14,
  customCss: '.key { font-weight: 600 }',
};

async function inServiceWorker(browser: Browser, expression: string): Promise<void> {
  const target = await browser.waitForTarget((each) => each.type() === 'service_worker');
  await (await target.worker())?.evaluate(expression);
}

/** As after a spell with no JSON open: the offscreen document and its workers are gone. */
function stopEngine(browser: Browser): Promise<void> {
  const close =
    'chrome.offscreen.hasDocument().then((has) => has && chrome.offscreen.closeDocument())';
  return inServiceWorker(browser, close);
}

/** Visits the address and moves down its tree, so that there is a place to return to. */
function returning(by: 'reload' | 'back', elsewhere: string): Arrival {
  return async (page, url) => {
    await page.goto(url);
    const tree =
      'document.querySelector("json-loupe")?.shadowRoot.querySelector("[aria-busy=false]")';
    await page.waitForFunction(tree, { polling: 50 });
    await page.keyboard.press('ArrowDown');
    await page.waitForFunction('history.state', { polling: 50 });
    if (by === 'back') await page.goto(elsewhere);
    return async () =>
      void (await page.evaluate(by === 'back' ? 'history.back()' : 'location.reload()'));
  };
}

/** The other ways in which a small response opens, each with its target over the plain one. */
async function variants({ stage, documentOf }: Trial, url: string): Promise<[Contender, number][]> {
  // A page that comes back from that cache would need no start-up at all.
  const warm = await stage.launch(undefined, ['--disable-back-forward-cache']);
  const [cold, changed] = [await stage.launch(), await stage.launch()];
  await inServiceWorker(
    changed,
    `chrome.storage.local.set(${JSON.stringify({ settings: CHANGED_SETTINGS })})`,
  );
  const records = recordsOf(documentOf(SMALL).toString(), FIRST_KEY);
  const linesUrl = await stage.serve(linesOf(records), 'application/x-ndjson');
  const elsewhere = await stage.serve('<p>Another page', 'text/html');
  const load = (browser: Browser, address = url, arrival?: Arrival): Promise<number> =>
    stage.timeLoad(browser, address, 'answers-key', arrival);
  return [
    [{ label: 'JSON Lines', run: () => load(warm, linesUrl) }, 1.2],
    [{ label: 'A reload', run: () => load(warm, url, returning('reload', elsewhere)) }, 1.2],
    [{ label: 'Back', run: () => load(warm, url, returning('back', elsewhere)) }, 1.2],
    [{ label: 'Changed settings', run: () => load(changed) }, 1.2],
    [{ label: 'A cold engine', run: () => stopEngine(cold).then(() => load(cold)) }, 1.3],
  ];
}

export const against: Figure = {
  id: 'against',
  title: 'Navigation start to a painted tree that answers a key, against other extensions',
  needsRivals: true,
  async measure(trial) {
    const { stage, runs, rivals, documentOf } = trial;
    const browser = await stage.launch();
    const others: { name: string; browser: Browser }[] = [];
    for (const folder of rivals) {
      others.push({ name: basename(folder), browser: await stage.launch(folder) });
    }
    let atSmall: Contender | undefined;
    for (const size of [SMALL, MEDIUM, LARGE]) {
      const body = documentOf(size);
      const url = await stage.serve(body);
      const ours = {
        label: `JSON Loupe, ${formatSize(body.length)}`,
        run: (): Promise<number> => stage.timeLoad(browser, url, 'answers-key'),
      };
      const theirs = others.map((other) => ({
        label: `${other.name}, ${formatSize(body.length)}`,
        run: (): Promise<number> => stage.timeLoad(other.browser, url, 'key-on-screen'),
      }));
      const ways = size === SMALL ? await variants(trial, url) : [];
      const baseline = size === LARGE ? [atSmall!] : [];
      atSmall ??= ours;
      const field = [...theirs, ...ways.map(([way]) => way), ...baseline];
      const [own, ...results] = await race([ours, ...field], runs);
      for (const result of [own, ...results]) printResult(result);
      for (const rival of results.splice(0, theirs.length)) {
        printRatio(`${rival.label} over JSON Loupe`, rival, own);
      }
      ways.forEach(([{ label }, atMost], at) => {
        printRatio(`${label} over a first visit`, results[at]!, own, { atMost });
      });
      if (size === LARGE)
        printRatio(`${own.label} over ${atSmall.label}`, own, results[0]!, { atMost: 2 });
    }
  },
};
