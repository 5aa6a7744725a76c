import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function brokenRules(filePath: string, source: string) {
  const [result] = await eslint.lintText(source, { filePath });
  return result!.messages.map((message) => message.ruleId);
}

test.each([
  ['lib/document/a.ts', '../engine/client'],
  ['lib/document/a.ts', '@/lib/browser/api'],
  ['lib/engine/a.ts', '../../components/viewer/props'],
  ['components/ui/a.ts', '@/entrypoints/background'],
  ['lib/capture/a.ts', 'webextension-polyfill'],
  ['components/ui/a.ts', '../../lib/cli/wording'],
  ['lib/cli/a.ts', '../engine/client'],
  ['lib/cli/a.ts', '../browser/api'],
  ['lib/network/a.ts', '../selection/menu'],
  ['lib/selection/a.ts', '../capture/page'],
  ['lib/capture/a.ts', '../network/recorder'],
  ['lib/engine/jobs/a.ts', '../../capture/page'],
  ['lib/browser/a.ts', '../engine/addresses'],
  ['lib/browser/api.ts', '../engine/client'],
  ['lib/tools/diff/a.ts', '../../i18n/messages'],
  ['lib/decode/a.ts', '../tools/value/parse'],
  ['lib/document/a.ts', '../decode/format'],
])('%s may not import %s', async (file, target) => {
  expect(await brokenRules(file, `import '${target}';`)).toEqual(['no-restricted-imports']);
});

test.each([
  ['lib/cli/a.ts', '../i18n/translator'],
  ['lib/network/a.ts', '../capture/sniff'],
  ['lib/capture/a.ts', '../http/secrets'],
  ['lib/browser/api.ts', 'webextension-polyfill'],
])('%s may import %s', async (file, target) => {
  expect(await brokenRules(file, `import '${target}';`)).toEqual([]);
});

test.each(readdirSync('lib'))('lib/%s may not load a component on first use', async (folder) => {
  const source = "await import('../../components/viewer/props');";
  expect(await brokenRules(`lib/${folder}/a.ts`, source)).toEqual(['no-restricted-syntax']);
});

test('an import that leads back to its file is refused, even one of types', async () => {
  const source = "export type { Tree } from './tree';";
  expect(await brokenRules('lib/document/block.ts', source)).toEqual(['loupe/no-import-circles']);
  expect(await brokenRules('lib/document/levels.ts', source)).toEqual([]);
});

test('only the start-up path calls `chrome` without the polyfill', async () => {
  const source = 'chrome.runtime.reload();';
  expect(await brokenRules('lib/capture/a.ts', source)).toEqual(['no-restricted-properties']);
  expect(await brokenRules('entrypoints/detect/main.ts', source)).toEqual([]);
});

test('AssemblyScript with decorators is linted', async () => {
  expect(await brokenRules('wasm/a.ts', '@inline export function a() {}')).toEqual([
    '@typescript-eslint/explicit-function-return-type',
  ]);
});

test('formatting AssemblyScript keeps its decorators', async () => {
  const options = (await resolveConfig('wasm/a.ts'))!;
  expect(await format('@inline function a( ):void{}', options)).toBe(
    '@inline function a(): void {}\n',
  );
});
