import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { cborVectors } from './conformance/cbor';
import { jsonSchemaSuite } from './conformance/json-schema';
import { jsonTestSuite } from './conformance/json-test-suite';
import { jsonPathSuite } from './conformance/jsonpath';
import { msgpackTestSuite } from './conformance/msgpack';
import { json5Suite } from './conformance/json5';
import type { Case, Suite } from './conformance/suite';

const SUITES: Suite[] = [
  jsonTestSuite,
  json5Suite,
  cborVectors,
  msgpackTestSuite,
  jsonPathSuite,
  jsonSchemaSuite,
];

async function passes(testCase: Case): Promise<boolean> {
  try {
    if (await testCase.passes()) return true;
    console.error(`failed: ${testCase.name}`);
  } catch (error) {
    console.error(`crashed: ${testCase.name}: ${String(error)}`);
  }
  return false;
}

async function run(suite: Suite, folder: string): Promise<boolean[]> {
  const groups = new Map<string, boolean[]>();
  for (const testCase of suite.cases(folder)) {
    if (!groups.has(testCase.group)) groups.set(testCase.group, []);
    groups.get(testCase.group)!.push(await passes(testCase));
  }
  for (const [group, results] of groups) {
    console.log(`${suite.folder}: ${results.filter(Boolean).length}/${results.length} ${group}`);
  }
  return [...groups.values()].flat();
}

const corpus = process.argv[2];
const results: boolean[] = [];
for (const suite of corpus ? SUITES : []) {
  const folder = resolve(process.env.INIT_CWD ?? '.', corpus!, suite.folder);
  if (existsSync(folder)) results.push(...(await run(suite, folder)));
  else console.log(`${suite.folder}: skipped, as there is no ${folder}`);
}

if (results.length === 0) {
  const folders = SUITES.map((suite) => `${suite.folder}/`).join(', ');
  console.error(`Usage: npm run conformance -- DIR, where DIR holds any of ${folders}`);
  process.exit(2);
}
const failed = results.filter((passed) => !passed).length;
console.log(`conformance: ${results.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
