import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildIfStale } from '@/scripts/setup/builds.js';

async function builtProject() {
  const root = mkdtempSync(join(tmpdir(), 'json-loupe-test-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const at = (path) => join(root, path);
  function write(path, text) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  }
  const files = { inputs: ['source', 'config'], output: 'source/out' };
  const build = (make = () => write('source/out/a', 'built')) => buildIfStale(root, files, make);
  write('source/deep/a', 'one');
  expect(await build()).toBe(true);
  return { at, write, build };
}

test.each([
  ['nothing changed', () => {}],
  ['a source was saved unchanged', ({ write }) => write('source/deep/a', 'one')],
  ['Chrome has loaded it', ({ write }) => write('source/out/_metadata/rules', 'indexed')],
  ['only another file changed', ({ write }) => write('README', 'new')],
])('skips the build when %s', async (_, change) => {
  const project = await builtProject();
  change(project);
  expect(await project.build(() => expect.unreachable())).toBe(false);
});

test.each([
  ['a source is edited', ({ write }) => write('source/deep/a', 'two')],
  ['a source is added', ({ write }) => write('config', '')],
  ['a source is renamed', ({ at }) => renameSync(at('source/deep/a'), at('source/deep/b'))],
  ['a source is deleted', ({ at }) => rmSync(at('source/deep/a'))],
  ['the output is deleted', ({ at }) => rmSync(at('source/out'), { recursive: true })],
  ['the output is overwritten', ({ write }) => write('source/out/a', 'other')],
])('builds once more when %s', async (_, change) => {
  const project = await builtProject();
  change(project);
  expect([await project.build(), await project.build()]).toEqual([true, false]);
});

test('builds again after a build that failed, or during which a source was saved', async () => {
  const { write, build } = await builtProject();
  write('source/deep/a', 'two');
  await expect(build(() => Promise.reject(new Error('Broken')))).rejects.toThrow('Broken');
  expect(await build(() => write('source/deep/a', 'three'))).toBe(true);
  expect(await build()).toBe(true);
});
