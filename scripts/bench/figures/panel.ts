import { setTimeout as delay } from 'node:timers/promises';
import type { Frame, Page } from 'puppeteer-core';
import { WebSocketServer } from 'ws';
import { observation } from '../../../lib/cli/sample/records';
import { openDevTools, showPanel } from '../devtools';
import type { Figure, Trial } from '../figure';
import { printDeadline, printFrames, printLine, printResult } from '../report';
import { frameTimes, traceMainThread } from '../trace';

const REQUESTS = 10_000;
const BODY_BYTES = 1000;
const MESSAGES_A_SECOND = 100;
const WATCHED_MS = 10_000;
const OPEN_RESPONSES = 5;
const TARGETS = { frameMs: 17, listedMs: 1000 };
const PATIENCE = { timeout: 600_000, polling: 20 };

/** What the server did, in milliseconds since 1970. */
interface Served {
  origin: string;
  messagesSent: number[];
  responsesStarted: number[];
}

async function serve({ stage, documentOf }: Trial): Promise<Served> {
  const body = documentOf(BODY_BYTES);
  const sockets = new WebSocketServer({ noServer: true });
  const [messagesSent, responsesStarted]: [number[], number[]] = [[], []];
  const origin = await stage.listen(
    ({ url = '' }, response) => {
      if (url === '/') return void response.setHeader('content-type', 'text/html').end('<p>App');
      response.setHeader('content-type', 'application/json');
      if (!url.startsWith('/open')) return void response.end(body);
      responsesStarted.push(Date.now());
      response.write('[');
    },
    (request, connection, head) =>
      sockets.handleUpgrade(request, connection, head, (socket) => {
        const start = Date.now();
        // A late timer sends all that are due, so that the rate holds.
        const timer = setInterval(() => {
          while (messagesSent.length < ((Date.now() - start) * MESSAGES_A_SECOND) / 1000) {
            socket.send(observation(messagesSent.push(Date.now())));
          }
        }, 1000 / MESSAGES_A_SECOND);
        socket.on('close', () => clearInterval(timer));
      }),
  );
  return { origin, messagesSent, responsesStarted };
}

async function untilListed(panel: Frame, count: number): Promise<void> {
  const listed = `parseInt(document.querySelector('.summary').textContent.replace(',', ''))`;
  await panel.waitForFunction(`${listed} >= ${count}`, PATIENCE);
}

/** Runs in the panel. Notes each time at which the count of messages changes, with the count before. */
const WATCH_COUNT = `{
  const counter = document.querySelector('.response .count');
  const read = () => parseInt(counter.textContent.replace(',', ''));
  let count = read();
  globalThis.changes = [];
  new MutationObserver(() => {
    changes.push([Date.now(), count]);
    count = read();
  }).observe(counter, { characterData: true, childList: true, subtree: true });
}`;

/** Turns the wheel over the list, while the socket's records follow their end beside it. */
async function scrollList(devtools: Page, panel: Frame): Promise<void> {
  const box = (await (await panel.$('[role=listbox]'))!.boundingBox())!;
  await devtools.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  for (const end = Date.now() + WATCHED_MS; Date.now() < end;) {
    await Promise.all([devtools.mouse.wheel({ deltaY: 100 }), delay(33)]);
  }
}

async function watchMessages(devtools: Page, panel: Frame, served: Served): Promise<void> {
  await panel.evaluate('changes.length = 0');
  const events = await traceMainThread(devtools, () => scrollList(devtools, panel), panel);
  printFrames("The panel's frames", frameTimes(events), TARGETS.frameMs);
  const changes = (await panel.evaluate('changes')) as [time: number, before: number][];
  const times = changes.map(([time, before]) => time - served.messagesSent[before]!);
  printResult({ label: 'The longest wait in each batch of messages', times });
}

async function timeListing(
  page: Page,
  panel: Frame,
  served: Served,
  listed: number,
): Promise<void> {
  const times: number[] = [];
  await page.evaluate('globalThis.leaving = new AbortController()');
  for (let count = 1; count <= OPEN_RESPONSES; count++) {
    await page.evaluate(`fetch('/open/${listed + count}', leaving).catch(() => {}); undefined`);
    await untilListed(panel, listed + count);
    times.push(Date.now() - served.responsesStarted.at(-1)!);
  }
  await page.evaluate('leaving.abort()');
  const result = { label: "From a response's start to its row", times };
  printResult(result);
  printDeadline('Listed within', [result], TARGETS.listedMs);
}

export const panel: Figure = {
  id: 'panel',
  title: `The DevTools panel, while a socket gets ${MESSAGES_A_SECOND} messages a second`,
  heavy: true,
  async measure(trial) {
    const served = await serve(trial);
    // DevTools is a window of its own, which an emulated viewport would not fit.
    const browser = await trial.stage.launch(undefined, ['--window-size=1280,800'], null);
    const page = await browser.newPage();
    await page.goto(served.origin);
    const devtools = await openDevTools(page);
    const panel = await showPanel(devtools);
    await page.evaluate(`new WebSocket('/socket'); undefined`);
    await panel.locator('[role=option]').click();
    await panel.waitForSelector('[role=treeitem]');
    await panel.locator('aria/Follow').click();
    await panel.evaluate(WATCH_COUNT);

    let listed = 1;
    for (const logged of [100, REQUESTS]) {
      // In batches, as one call could outlast Puppeteer's patience.
      while (listed < logged) {
        const paths = Array.from({ length: 100 }, () => `/items/${listed++}`);
        await page.evaluate(
          `Promise.all(${JSON.stringify(paths)}.map(async (path) => void (await (await fetch(path)).text())))`,
        );
      }
      await untilListed(panel, listed);
      printLine('Requests logged', listed.toLocaleString('en'));
      await watchMessages(devtools, panel, served);
      await timeListing(page, panel, served, listed);
      listed += OPEN_RESPONSES;
    }
  },
};
