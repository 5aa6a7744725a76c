import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceOf } from '../../lib/document/source';
import { runJsonPath } from '../../lib/tools/jsonpath/run';
import { areEqual } from '../../lib/tools/value/equal';
import { parseValue } from '../../lib/tools/value/parse';
import type { JsonObject, Value } from '../../lib/tools/value/value';
import { writeValue } from '../../lib/tools/value/write';
import { wasmModule } from '../wasm-module';
import type { Case, Suite } from './suite';

const index = wasmModule('indexer');

async function passes(test: JsonObject): Promise<boolean> {
  const bytes = new TextEncoder().encode(writeValue(test.get('document') ?? null));
  const document = { body: new Blob([bytes]), source: sourceOf(bytes), index };
  const answer = runJsonPath(document, test.get('selector') as string);
  if (test.get('invalid_selector')) return 'error' in answer;
  if (!('json' in answer)) return false;
  const { value } = parseValue(await answer.json.text());
  const allowed = (test.get('results') ?? [test.get('result')]) as Value[][];
  return allowed.some((result) => result.length === answer.count && areEqual(result, value));
}

/** The JSONPath Compliance Test Suite, for RFC 9535. Its documents keep their numbers' spelling. */
export const jsonPathSuite: Suite = {
  folder: 'jsonpath',
  *cases(folder): Generator<Case> {
    const suite = parseValue(readFileSync(join(folder, 'cts.json'), 'utf8')).value as JsonObject;
    for (const test of suite.get('tests') as JsonObject[]) {
      const name = test.get('name') as string;
      yield { name, group: 'answered or rejected', passes: () => passes(test) };
    }
  },
};
