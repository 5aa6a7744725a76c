import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { bundleForPage } from '../bundle';
import { HUGE, LARGE, MEDIUM, type Figure, type Trial } from '../figure';
import type { Result } from '../race';
import { FIRST_KEY } from '../records';
import { formatSize, printLine, printRatio, printResult } from '../report';
import { writeRecords } from './file';
import { Visit, type Purpose } from './visit';

/** One thing that a visit times or weighs, under this label. */
export interface Measure {
  label: string;
  /** The target for its time, as a multiple of JSON.parse's. */
  atMost?: number;
  /** The source of a function that makes the same selection from the parsed records. */
  selection?: string;
  /** The target for the memory that it adds, in bytes. */
  memory?: number;
}

export interface Tool {
  id: string;
  name: string;
  measures: Measure[];
  use(visit: Visit): Promise<void>;
}

const BIG_FILE = 5_000_000_000;
/** Ten times the bytes may take this many times as long. */
const GROWTH = 12;
const NO_SELECTION = '() => {}';

/** The visits to one file. */
class Visits {
  readonly #all: Visit[] = [];

  constructor(
    readonly tool: Tool,
    readonly trial: Trial,
    readonly path: string,
  ) {}

  static async to(size: number, tool: Tool, trial: Trial): Promise<Visits> {
    const path = join(trial.stage.makeFolder(), trial.isLines ? 'records.jsonl' : 'records.json');
    await writeRecords(path, trial.documentOf(MEDIUM), size, trial.isLines);
    return new Visits(tool, trial, path);
  }

  async add(browser: Browser, purpose: Purpose): Promise<void> {
    const options = { purpose, timeout: this.trial.stage.timeout };
    const visit = await Visit.open(browser, this.path, options);
    await this.tool.use(visit).finally(() => visit.page.close());
    this.#all.push(visit);
  }

  resultOf({ label }: Measure): Result {
    const timed = this.#all.filter(({ purpose }) => purpose === 'time' || purpose === 'both');
    const times = timed.flatMap((visit) => visit.times.get(label) ?? []);
    return { label, times, failure: times.length > 0 ? undefined : 'not for these records' };
  }

  print(measure: Measure): void {
    printResult(this.resultOf(measure));
    const added = this.#all[0]!.memory.get(measure.label);
    if (added === undefined) return;
    const { memory } = measure;
    const verdict =
      memory && `, target at most ${formatSize(memory)}: ${added <= memory ? 'met' : 'MISSED'}`;
    printLine('=> memory added, peak', `${(added / 1e6).toFixed(0)} MB${verdict ?? ''}`);
  }
}

async function againstParse(tool: Tool, trial: Trial): Promise<void> {
  const { stage, runs, isLines } = trial;
  const visits = await Visits.to(LARGE, tool, trial);
  const browser = await stage.launch();
  const url = await stage.serve(readFileSync(visits.path));
  const blank = await stage.serve('<!doctype html>', 'text/html');
  const selections = new Set(tool.measures.map(({ selection = NO_SELECTION }) => selection));
  const parses = new Map([...selections].map((selection) => [selection, [] as number[]]));
  const key = isLines ? undefined : `'${FIRST_KEY}'`;

  await visits.add(browser, 'weight');
  const bare = await browser.newPage();
  await bare.goto(blank);
  await bare.addScriptTag({ content: await bundleForPage('tools') });
  await bare.evaluate(`bench.load('${url}')`);
  const session = await bare.createCDPSession();
  for (let round = 0; round <= runs; round++) {
    await bare.bringToFront();
    for (const [selection, times] of parses) {
      const time = Number(await bare.evaluate(`bench.parse(${key}, ${selection})`));
      if (round > 0) times.push(time);
      // Otherwise the garbage of one would be collected on the time of the next.
      await session.send('HeapProfiler.collectGarbage');
    }
    if (round > 0) await visits.add(browser, 'time');
  }

  let latest: string | undefined;
  for (const measure of tool.measures) {
    const { selection = NO_SELECTION, atMost } = measure;
    const label = selection === NO_SELECTION ? 'JSON.parse' : 'JSON.parse and the same selection';
    const parse = { label, times: parses.get(selection)! };
    if (selection !== latest) printResult(parse);
    latest = selection;
    visits.print(measure);
    printRatio('over JSON.parse', visits.resultOf(measure), parse, atMost ? { atMost } : undefined);
  }
}

async function againstLarge(tool: Tool, trial: Trial, size: number): Promise<void> {
  const large = await Visits.to(LARGE, tool, trial);
  const larger = await Visits.to(size, tool, trial);
  const browser = await trial.stage.launch();
  await large.add(browser, 'warm-up');
  await large.add(browser, 'time');
  await larger.add(browser, 'both');
  const target = { atMost: (GROWTH * size) / HUGE };
  for (const measure of tool.measures) {
    larger.print(measure);
    printRatio(
      'over the same on 100 MB',
      larger.resultOf(measure),
      large.resultOf(measure),
      target,
    );
  }
}

/** A tool on 100 MB against JSON.parse, and on 1 GB and 5 GB, which that cannot take, against itself. */
export function figuresOf(tool: Tool): Figure[] {
  return fittedFiguresOf(tool.id, tool.name, () => tool);
}

/** The same, for a tool whose use depends on the records. */
export function fittedFiguresOf(
  id: string,
  name: string,
  fit: (trial: Trial) => Pick<Tool, 'measures' | 'use'>,
): Figure[] {
  const toolFor = (trial: Trial): Tool => ({ id, name, ...fit(trial) });
  return [
    {
      id,
      title: `${name} on an open file of 100 MB, from the key to the paint, against JSON.parse`,
      measure: (trial) => againstParse(toolFor(trial), trial),
    },
    {
      id: `${id}-gigabyte`,
      title: `${name} on 1 GB, against 100 MB`,
      heavy: true,
      measure: (trial) => againstLarge(toolFor(trial), trial, HUGE),
    },
    {
      id: `${id}-big-file`,
      title: `${name} on 5 GB, against 100 MB`,
      heavy: true,
      measure: (trial) => againstLarge(toolFor(trial), trial, BIG_FILE),
    },
  ];
}
