import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, ElementHandle, Page } from 'puppeteer-core';
import { MEDIUM, type Figure, type Trial } from '../figure';
import { idleMemoryOf, memoryOf } from '../memory';
import { FIRST_KEY } from '../records';
import { formatSize, printLine } from '../report';

export const LAST_VALUE = 'the last value';
const SETTLE_MS = 3000;
const SAMPLE_MS = 500;
const PATIENCE = { timeout: 600_000 };
const WHOLE_TREE = '[role=tree][aria-busy=false] [role=treeitem]';

/** Repeats the records of `document` up to `size`, and ends with a value that stands nowhere else. */
async function writeBigFile(path: string, document: Buffer, size: number): Promise<number> {
  const head = `{"${FIRST_KEY}":[`;
  const records = Buffer.concat([document.subarray(head.length, -2), Buffer.from(',')]);
  const file = await open(path, 'w');
  try {
    await file.writeFile(head);
    for (let written = 0; written < size; written += records.length) await file.writeFile(records);
    await file.writeFile(`"${LAST_VALUE}"]}`);
    await file.sync();
    return (await file.stat()).size;
  } finally {
    await file.close();
  }
}

/** Milliseconds from picking the file to its first rows, and to its whole tree. */
export async function timeOpening(page: Page, path: string): Promise<[number, number]> {
  const input = (await page.$('input[type=file]')) as ElementHandle<HTMLInputElement>;
  const start = performance.now();
  await input.uploadFile(path);
  await page.waitForSelector('[role=treeitem]', PATIENCE);
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  const firstRows = performance.now() - start;
  await page.waitForSelector(WHOLE_TREE, PATIENCE);
  return [firstRows, performance.now() - start];
}

export async function reachesLastRow(page: Page): Promise<boolean> {
  await page.focus('[role=tree]');
  await page.keyboard.press('End');
  const lastValue = page.waitForSelector(`[role=treeitem] ::-p-text(${LAST_VALUE})`);
  return lastValue.then(Boolean, () => false);
}

const STORED_INDEX_SIZE = `new Promise((resolve) => {
  indexedDB.open('recent-files').onsuccess = ({ target: { result: database } }) => {
    database.transaction('files').objectStore('files').getAll().onsuccess = ({ target }) =>
      resolve(target.result[0]?.index?.packed.size);
    database.close();
  };
})`;

export function printTarget(label: string, figure: string, target: string, met: boolean): void {
  printLine(`=> ${label}`, `${figure}, target ${target}: ${met ? 'met' : 'MISSED'}`);
}

export async function openWorkbench(browser: Browser): Promise<Page> {
  const worker = await browser.waitForTarget((target) => target.type() === 'service_worker');
  const page = await browser.newPage();
  await page.goto(new URL('workbench.html', worker.url()).href);
  await page.waitForSelector('.cm-content');
  return page;
}

async function measureFile({ stage }: Trial, path: string, size: number): Promise<void> {
  const browser = await stage.launch();
  const page = await openWorkbench(browser);
  const idle = await idleMemoryOf(browser);
  let peak = idle;
  const sampling = setInterval(() => (peak = Math.max(peak, memoryOf(browser))), SAMPLE_MS);
  try {
    const [firstRows, whole] = await timeOpening(page, path);
    const reached = await reachesLastRow(page);
    await page.waitForSelector('[aria-label=Recent] li');
    await delay(SETTLE_MS);
    clearInterval(sampling);
    const settled = memoryOf(browser) - idle;
    const added = Math.max(peak - idle, settled);
    const index = (await page.evaluate(STORED_INDEX_SIZE)) as number;
    await page.reload();
    await page.waitForSelector('.cm-content');
    const [, reopened] = await timeOpening(page, path);

    const speed = `${(size / 1e3 / whole).toFixed(0)} MB/s`;
    printLine(`indexing ${formatSize(size)}`, `${whole.toFixed(0)} ms, ${speed}`);
    printLine('reopening from the stored index', `${reopened.toFixed(0)} ms`);
    printLine('memory above idle, settled', formatSize(settled));
    printTarget('first rows', `${firstRows.toFixed(0)} ms`, 'at most 1000 ms', firstRows <= 1000);
    printTarget('the last row', reached ? 'shown' : 'not shown', 'reachable', reached);
    printTarget('memory above idle, peak', formatSize(added), 'at most 150 MB', added <= 150e6);
    const share = (100 * index) / size;
    printTarget('index', `${formatSize(index)}, ${share.toFixed(2)}%`, 'under 1%', share < 1);
  } finally {
    clearInterval(sampling);
  }
}

export function bigFile(size = 5_000_000_000): Figure {
  return {
    id: 'big-file',
    title: `A local file of ${formatSize(size)} in the workbench, opened once`,
    heavy: true,
    async measure(trial) {
      const folder = await mkdtemp(join(tmpdir(), 'json-loupe-bench-'));
      try {
        const path = join(folder, 'big.json');
        await measureFile(trial, path, await writeBigFile(path, trial.documentOf(MEDIUM), size));
      } finally {
        await rm(folder, { recursive: true });
      }
    },
  };
}
