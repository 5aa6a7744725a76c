import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { Validator } from '@cfworker/json-schema';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { BROKEN, codeFor, SAMPLE } from './fixture';

const TEXTS = [SAMPLE, ...BROKEN];
const ONLY_THE_SAMPLE = [true, false, false, false];
const LIST = '[{"a":{"b":1}},{"a":null},{},7]';

const python = (check) => spawnSync('python3', ['-c', check]).status === 0;
const hasPython = python('import sys; assert sys.version_info >= (3, 11)');
const hasPydantic = python('from pydantic.version import VERSION; assert VERSION[0] == "2"');

async function runPython(language, cases) {
  const input = [];
  for (const [texts, options, json = texts[0]] of cases) {
    input.push({ language, texts, code: (await codeFor(json, language, options)).text });
  }
  const script = join(import.meta.dirname, 'run-python.py');
  const settings = { input: JSON.stringify(input), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync('python3', ['-W', 'error', script], settings));
}

test('TypeScript type-checks the sample, and none of the broken ones', async () => {
  const { text } = await codeFor(SAMPLE, 'typescript');
  const files = new Map(TEXTS.map((json, at) => [`${at}.ts`, `${text}const it: Root = ${json};`]));
  const options = { strict: true, noEmit: true, lib: ['lib.es5.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const [sample, ...broken] = [...files.keys()].map((name) =>
    [program.getSyntacticDiagnostics, program.getSemanticDiagnostics]
      .flatMap((diagnose) => diagnose(program.getSourceFile(name)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  );
  expect(sample).toEqual([]);
  expect(broken.map((errors) => errors.length)).toEqual([1, 1, 1]);
});

test('Zod accepts the sample, and none of the broken ones', async () => {
  const { text } = await codeFor(SAMPLE, 'zod');
  const script = ts.transpile(text, { module: ts.ModuleKind.CommonJS });
  const exported: Record<string, z.ZodType> = {};
  compileFunction(script, ['exports', 'require'])(exported, () => ({ z }));
  const results = TEXTS.map((json) => exported.Root!.safeParse(JSON.parse(json)));
  expect(results[0]!.error).toBeUndefined();
  expect(results.map(({ success }) => success)).toEqual(ONLY_THE_SAMPLE);
});

test('JSON Schema accepts the sample, and none of the broken ones', async () => {
  // The validator would take what an object inherits for its keys.
  const bare = (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.setPrototypeOf(value, null)
      : value;
  const validator = new Validator(
    JSON.parse((await codeFor(SAMPLE, 'json-schema')).text),
    '2020-12',
  );
  const results = TEXTS.map((json) => validator.validate(JSON.parse(json, bare)).valid);
  expect(results).toEqual(ONLY_THE_SAMPLE);
});

test.skipIf(!hasPython)('dataclasses load the sample and dump it back equal', async () => {
  const results = await runPython('dataclasses', [
    [[SAMPLE], {}],
    [[SAMPLE], { typingNames: true, frozen: true, slots: true }],
    [[SAMPLE, '{"nothing":null}'], { allOptional: true }],
    [[LIST], {}],
    [[], { converters: false }, SAMPLE],
  ]);
  expect(results).toEqual([[true], [true], [true, true], [true], []]);
});

test.skipIf(!hasPython).for([
  ['typeddict', true],
  ['pydantic', hasPydantic],
] as const)(
  '%s fits the sample, and none of the broken ones',
  async ([language, isHere], { skip }) => {
    skip(!isHere, 'Pydantic 2 is not installed');
    const results = await runPython(language, [
      [TEXTS, {}],
      [TEXTS, { typingNames: true, frozen: true }],
      [TEXTS, { allOptional: true }],
      [[LIST], {}],
    ]);
    expect(results).toEqual([ONLY_THE_SAMPLE, ONLY_THE_SAMPLE, [true, false, true, false], [true]]);
  },
);
