import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { isPackaging } from '@/scripts/setup/packaging.js';
import { ROOT } from '@/scripts/setup/processes.js';

const globally = { npm_command: 'install', npm_config_global: 'true' };

test.each([
  ['npm ci in the checkout', { npm_command: 'ci', npm_config_local_prefix: ROOT }, false],
  ['npm install in the checkout', { npm_command: 'install', npm_config_local_prefix: ROOT }, false],
  ['npm pack', { npm_command: 'pack', npm_config_local_prefix: ROOT }, true],
  ["another project's npm ci", { npm_command: 'ci', npm_config_local_prefix: tmpdir() }, true],
  ['npm install -g .', { ...globally, npm_config_local_prefix: ROOT }, true],
  ["npm's first pass over a git clone", { ...globally, _PACOTE_NO_PREPARE_: 'git+file:' }, false],
])('prepare builds only for a package: %s', (_, env, builds) => {
  expect(isPackaging(ROOT, env)).toBe(builds);
});
