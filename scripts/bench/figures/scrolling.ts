import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import { HUGE, type Figure } from '../figure';
import { printFrames, printLine } from '../report';
import { frameTimes, traceMainThread } from '../trace';
import { openViewer } from '../viewer';

const TARGET_MS = 17;
/** Pixels a second: a wheel spun at 30 notches a second. */
const WHEEL_SPEED = 3000;
const WHEEL_SECONDS = 3;
const DRAG_STEPS = 150;
/** The minimap is sketched once the document is complete. */
const SETTLE_TIME = 2000;

/** From the top of the scrollbar to its middle. Each step lands far from the last one's rows. */
async function drag(page: Page): Promise<void> {
  const box = (await (await page.$('>>> [role=scrollbar]'))!.boundingBox())!;
  const x = box.x + box.width / 2;
  await page.mouse.move(x, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(x, box.y + box.height / 2, { steps: DRAG_STEPS });
  await page.mouse.up();
}

async function spinWheel(page: Page): Promise<void> {
  const session = await page.createCDPSession();
  for (const direction of [-1, 1]) {
    await session.send('Input.synthesizeScrollGesture', {
      x: 600,
      y: 400,
      yDistance: direction * WHEEL_SPEED * WHEEL_SECONDS,
      speed: WHEEL_SPEED,
      gestureSourceType: 'mouse',
    });
  }
}

export const scrolling: Figure = {
  id: 'scrolling',
  title: "The main thread's CPU time for each frame, at 1 GB",
  heavy: true,
  async measure({ stage, documentOf }) {
    const url = await stage.serve(documentOf(HUGE));
    const page = await openViewer(await stage.launch(), url, stage.timeout);
    await delay(SETTLE_TIME);
    const dragged = await traceMainThread(page, () => drag(page));
    printFrames('Dragging the scrollbar', frameTimes(dragged), TARGET_MS);

    await page.evaluate('bench.watchScrolling()');
    const wheeled = await traceMainThread(page, () => spinWheel(page));
    printFrames('The wheel', frameTimes(wheeled), TARGET_MS);
    const { all, blank } = (await page.evaluate('bench.scrolls')) as { all: number; blank: number };
    const outcome = all > 0 && blank === 0 ? 'met' : 'MISSED';
    printLine('=> Wheel steps with blank rows', `${blank} of ${all}, target none: ${outcome}`);
  },
};
