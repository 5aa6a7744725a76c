import { parentPort, workerData } from 'node:worker_threads';
import { checkEachFormat, checkPipeline } from './check-decode';
import { checkDiagnosis } from './check-diagnosis';
import { checkIndexer, checkSearch } from './check-document';
import { inputOf } from './mutations';
import { Random } from './random';

export interface Plan {
  seed: number;
  from: number;
  runs: number;
}

const CHECKS = [checkIndexer, checkSearch, checkPipeline, checkEachFormat, checkDiagnosis];

const { seed, from, runs } = workerData as Plan;
for (let run = from; run < from + runs; run++) {
  parentPort!.postMessage(run);
  const random = new Random(seed, run);
  const input = inputOf(random);
  for (const check of CHECKS) await check(input, random);
}
