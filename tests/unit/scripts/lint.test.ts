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
  ['lib/document/a.ts', '@/lib/platform/browser'],
  ['lib/engine/a.ts', '../../components/viewer/props'],
  ['components/ui/a.ts', '@/entrypoints/background'],
  ['lib/capture/a.ts', 'webextension-polyfill'],
])('%s may not import %s', async (file, target) => {
  expect(await brokenRules(file, `import '${target}';`)).toEqual(['no-restricted-imports']);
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
