import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { DRAFTS } from '../../lib/tools/schema/drafts';
import type { Copy } from '../../lib/tools/schema/resources';
import { Validation, type ValidationOptions } from '../../lib/tools/schema/validate';
import { parseValue } from '../../lib/tools/value/parse';
import type { JsonObject } from '../../lib/tools/value/value';
import { writeValue } from '../../lib/tools/value/write';
import type { Case, Suite } from './suite';

/** The address under which the tests name the files of `remotes/`. Nothing is fetched. */
const REMOTES = 'http://localhost:1234/';

function jsonFilesIn(folder: string): [name: string, text: string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')]);
}

function passes(group: JsonObject, test: JsonObject, options: ValidationOptions): boolean {
  const validation = new Validation(writeValue(group.get('schema')!), options);
  if (validation.missing.length > 0) return false;
  const text = writeValue(test.get('data')!);
  const { violations } = validation.judge(parseValue(text), new TextEncoder().encode(text));
  return (violations.length === 0) === test.get('valid');
}

/** The JSON Schema Test Suite, with formats off. Its numbers keep their spelling. */
export const jsonSchemaSuite: Suite = {
  folder: 'json-schema',
  *cases(folder): Generator<Case> {
    const copies: Record<string, Copy> = {};
    for (const [name, text] of jsonFilesIn(join(folder, 'remotes'))) {
      copies[REMOTES + name] = { text };
    }
    for (const draft of DRAFTS) {
      for (const [file, text] of jsonFilesIn(join(folder, 'tests', `draft${draft}`))) {
        const kind = file.startsWith('optional/') ? 'optional' : 'required';
        for (const group of parseValue(text).value as JsonObject[]) {
          for (const test of group.get('tests') as JsonObject[]) {
            yield {
              name: `draft ${draft}, ${file}: ${group.get('description')}: ${test.get('description')}`,
              group: `${kind} in draft ${draft}`,
              passes: () => passes(group, test, { copies, draft, formats: false }),
            };
          }
        }
      }
    }
  },
};
