import { isUtf8 } from 'node:buffer';
import { randomInt } from 'node:crypto';
import { inspect, parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { inputOf } from './mutations';
import { Random } from './random';
import type { Plan } from './worker';

const HANG_SECONDS = 20;
const SHOWN_BYTES = 2000;

interface Failure {
  run: number;
  cause: string;
}

function readPlan(): Plan {
  try {
    const text = { type: 'string' } as const;
    const { values } = parseArgs({ options: { seed: text, runs: text, from: text } });
    const { seed = randomInt(2 ** 31), runs = 10_000, from = 0 } = values;
    const plan = { seed: Number(seed), runs: Number(runs), from: Number(from) };
    const areCounts = Object.values(plan).every((it) => Number.isSafeInteger(it) && it >= 0);
    if (areCounts && plan.runs > 0) return plan;
  } catch (error) {
    console.error((error as Error).message);
  }
  console.error('Usage: npm run fuzz -- [--seed N] [--runs N] [--from N], with whole numbers');
  process.exit(2);
}

/** The checks run in a worker, so that one that never returns can be named and ended. */
function fuzz(plan: Plan): Promise<Failure | undefined> {
  // A worker does not inherit the TypeScript loader.
  const [loader, entry] = ['tsx/esm/api', './worker.ts'].map((it) => import.meta.resolve(it));
  const start = `import(${JSON.stringify(loader)}).then(({ register }) => {
    register();
    return import(${JSON.stringify(entry)});
  });`;
  const worker = new Worker(start, { eval: true, workerData: plan, execArgv: [] });
  let run = plan.from;
  let watchdog: NodeJS.Timeout | undefined;
  return new Promise<Failure | undefined>((resolve) => {
    const hang = (): void => resolve({ run, cause: `It ran for over ${HANG_SECONDS} seconds.` });
    worker.on('message', (started: number) => {
      run = started;
      clearTimeout(watchdog);
      watchdog = setTimeout(hang, HANG_SECONDS * 1000);
    });
    worker.on('error', (error) => resolve({ run, cause: inspect(error, { depth: 1 }) }));
    worker.on('exit', (code) => resolve(code ? { run, cause: `Exit code ${code}.` } : undefined));
  }).finally(() => {
    clearTimeout(watchdog);
    void worker.terminate();
  });
}

function report({ run, cause }: Failure, seed: number): void {
  const input = inputOf(new Random(seed, run));
  const shown = input.subarray(0, SHOWN_BYTES);
  const spelled = isUtf8(shown) ? JSON.stringify(String(shown)) : `hex ${shown.toString('hex')}`;
  console.error(`Run ${run} failed. ${cause}`);
  console.error(`Input (${shown.length} of ${input.length} bytes): ${spelled}`);
  console.error(`Replay: npm run fuzz -- --seed ${seed} --from ${run} --runs 1`);
}

const plan = readPlan();
console.log(`fuzz: seed ${plan.seed}`);
const failure = await fuzz(plan);
if (failure) report(failure, plan.seed);
else console.log(`fuzz: ${plan.runs} runs passed`);
process.exitCode = failure ? 1 : 0;
