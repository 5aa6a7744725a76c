import { setTimeout as delay } from 'node:timers/promises';
import { LARGE, SMALL, type Figure } from '../figure';
import { MEMORY_MEASURE, memoryOf, SETTLE_TIME, idleMemoryOf } from '../memory';
import { formatSize, printMemory, printQuotient } from '../report';
import { openViewer } from '../viewer';

/** The share of the body's size that may remain once its tab has closed. */
const LEFT_BEHIND = 0.1;

export const memory: Figure = {
  id: 'memory',
  title: `The memory of all browser processes (${MEMORY_MEASURE})`,
  heavy: true,
  async measure({ stage, documentOf }) {
    const body = documentOf(LARGE);
    const browser = await stage.launch();
    const unused = await idleMemoryOf(browser);
    await (await openViewer(browser, await stage.serve(documentOf(SMALL)), stage.timeout)).close();
    const idle = await idleMemoryOf(browser);

    const page = await openViewer(browser, await stage.serve(body), stage.timeout);
    const loaded = memoryOf(browser);
    await delay(SETTLE_TIME);
    const settled = memoryOf(browser);
    await page.close();
    const closed = await idleMemoryOf(browser);

    printMemory('Before any JSON', unused);
    printMemory('Idle, after a small document', idle);
    printMemory(`${formatSize(body.length)}, just loaded`, loaded, idle);
    printMemory(`${formatSize(body.length)}, settled`, settled, idle);
    printMemory('Its tab closed', closed, idle);
    printQuotient('Settled, over the body', (settled - idle) / body.length, { atMost: 1.7 });
    printQuotient('The same, counted from before any JSON', (settled - unused) / body.length);
    printQuotient('Closed, over the body', (closed - idle) / body.length, { atMost: LEFT_BEHIND });
  },
};
