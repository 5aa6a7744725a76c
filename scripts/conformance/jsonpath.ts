import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cursor } from '../../lib/document/cursor/cursor';
import { Indexer } from '../../lib/document/indexer';
import { sourceOf } from '../../lib/document/source';
import { runQuery } from '../../lib/tools/query/run';
import { areEqual } from '../../lib/tools/value/equal';
import { parseValue } from '../../lib/tools/value/parse';
import type { JsonObject, Value } from '../../lib/tools/value/value';
import { writeValue } from '../../lib/tools/value/write';
import { wasmModule } from '../wasm-module';
import type { Case, Suite } from './suite';

const [indexerModule, cursorModule] = [wasmModule('indexer'), wasmModule('cursor')];

async function passes(test: JsonObject): Promise<boolean> {
  const bytes = new TextEncoder().encode(writeValue(test.get('document') ?? null));
  const indexer = new Indexer(indexerModule);
  indexer.write(bytes);
  indexer.finish();
  const cursor = new Cursor(cursorModule, sourceOf(bytes), indexer.index);
  const matches: Value[] = [];
  const outcome = await runQuery(cursor, 'jsonpath', test.get('selector') as string, {
    match: (node) => matches.push(parseValue(cursor.textOf(node)).value),
    text() {},
  });
  if (test.get('invalid_selector')) return 'error' in outcome;
  const allowed = (test.get('results') ?? [test.get('result')]) as Value[][];
  return 'count' in outcome && allowed.some((result) => areEqual(result, matches));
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
