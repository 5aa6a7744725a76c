import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page } from 'puppeteer-core';
import { HUGE, LARGE, SMALL, type Figure } from '../figure';
import { memoryOf, SETTLE_TIME, idleMemoryOf } from '../memory';
import { formatSize, printLine, printMemory, printQuotient } from '../report';
import type { Stage } from '../stage';
import { openViewer } from '../viewer';

const LAST_RECORD = 'the last record of all';
const TARGET = { atMost: 12 };

interface Session {
  /** Milliseconds, by step. */
  times: Map<string, number>;
  /** Bytes above idle. */
  memory: number;
}

function withLastRecord(body: Buffer): Buffer {
  return Buffer.concat([body.subarray(0, -']}'.length), Buffer.from(`,"${LAST_RECORD}"]}`)]);
}

async function press(page: Page, key: 'Home' | 'End'): Promise<void> {
  await page.keyboard.press(key);
  await page.waitForFunction(`bench.shows('${LAST_RECORD}') === ${key === 'End'}`);
}

async function search(page: Page): Promise<void> {
  await page.focus('>>> [role=searchbox]');
  await page.keyboard.sendCharacter(LAST_RECORD);
  await page.waitForFunction(`bench.shows('${LAST_RECORD}')`);
}

/** Presses the shortcut for saving, and returns the path of the finished file. */
async function save(browser: Browser, page: Page, stage: Stage): Promise<string> {
  const downloadPath = stage.makeFolder();
  const session = await browser.target().createCDPSession();
  const behavior = 'allowAndName';
  await session.send('Browser.setDownloadBehavior', {
    behavior,
    downloadPath,
    eventsEnabled: true,
  });
  const saved = new Promise<string>((resolve, reject) => {
    setTimeout(() => reject(new Error('Saving timed out.')), stage.timeout).unref();
    session.on('Browser.downloadProgress', ({ guid, state }) => {
      if (state === 'completed') resolve(join(downloadPath, guid));
      if (state === 'canceled') reject(new Error('The browser cancelled the download.'));
    });
  });
  await page.focus('>>> [role=tree]');
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('s');
  await page.keyboard.up(modifier);
  return saved;
}

async function checkSaved(path: string, body: Buffer): Promise<void> {
  const saved = createHash('sha256');
  for await (const bytes of createReadStream(path)) saved.update(bytes as Buffer);
  if (!saved.digest().equals(createHash('sha256').update(body).digest())) {
    throw new Error('The saved file differs from the response.');
  }
}

async function useDocument(stage: Stage, body: Buffer, warmUpUrl: string): Promise<Session> {
  const times = new Map<string, number>();
  async function step<Outcome>(name: string, act: () => Promise<Outcome>): Promise<Outcome> {
    const start = performance.now();
    const outcome = await act();
    times.set(name, performance.now() - start);
    return outcome;
  }

  const url = await stage.serve(body);
  const browser = await stage.launch();
  await (await openViewer(browser, warmUpUrl, stage.timeout)).close();
  const idle = await idleMemoryOf(browser);
  const page = await step('open', () => openViewer(browser, url, stage.timeout));
  await step('End', () => press(page, 'End'));
  await press(page, 'Home');
  await step('search', () => search(page));
  const path = await step('save', () => save(browser, page, stage));
  await Promise.all([checkSaved(path, body), delay(SETTLE_TIME)]);
  const memory = memoryOf(browser) - idle;
  await browser.close();

  const steps = [...times].map(([name, time]) => `${name} ${time.toFixed(0)} ms`);
  printLine(formatSize(body.length), steps.join(', '));
  printMemory(`${formatSize(body.length)}, settled`, idle + memory, idle);
  return { times, memory };
}

function totalTime({ times }: Session): number {
  return [...times.values()].reduce((sum, time) => sum + time);
}

export const gigabyte: Figure = {
  id: 'gigabyte',
  title: 'Opening 1 GB, going to its end, searching it and saving it, against 100 MB',
  heavy: true,
  async measure({ stage, documentOf }) {
    const warmUpUrl = await stage.serve(documentOf(SMALL));
    const large = await useDocument(stage, withLastRecord(documentOf(LARGE)), warmUpUrl);
    const huge = await useDocument(stage, withLastRecord(documentOf(HUGE)), warmUpUrl);
    printQuotient('Time to open', huge.times.get('open')! / large.times.get('open')!, TARGET);
    printQuotient('Time of all steps', totalTime(huge) / totalTime(large), TARGET);
    printQuotient('Memory above idle', huge.memory / large.memory, TARGET);
  },
};
