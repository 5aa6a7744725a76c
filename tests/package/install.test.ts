import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, test, type ExpectStatic } from 'vitest';
import { version } from '@/package.json';
import { ROOT } from '@/scripts/setup/processes.js';
import { startServer } from '../unit/cli/command';

const scratch = mkdtempSync(join(tmpdir(), 'json-loupe-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

/** As a user's shell has it: without what `npm run` and Vitest add, but with npm's cache. */
const ADDED =
  /^(npm_(?!config_(cache|registry|userconfig)$)|INIT_CWD$|NODE_(ENV|PATH)$|VITEST|(TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

function newFolder(name: string) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

async function expectEveryCommandToWork(expect: ExpectStatic, folder: string, command: string) {
  writeFileSync(join(folder, 'a.json'), '{"id":12345678901234567890}');
  writeFileSync(join(folder, 'a.csv'), 'a,b\n1,2\n');
  writeFileSync(join(folder, 'schema.json'), '{"required":["name"]}');
  const loupe = (...args: string[]) => run(folder, command, ...args);

  expect(await loupe('--version')).toBe(`${version}\n`);
  expect(await loupe('format', 'a.json')).toBe('{\n  "id": 12345678901234567890\n}\n');
  expect(await loupe('format', 'a.csv', '--minify')).toBe('[{"a":"1","b":"2"}]\n');
  expect(await loupe('query', '--jq', '.id', 'a.json')).toBe('12345678901234567890\n');
  await expect(loupe('validate', 'a.json', '--schema', 'schema.json')).rejects.toMatchObject({
    code: 1,
    stdout: 'a.json:1:1: (root): The key “name” is missing.\n',
  });

  const server = await startServer(command);
  try {
    const response = await fetch(`${server.origin}/format`, {
      method: 'POST',
      body: '{"jsonString":"[1.0]"}',
    });
    expect(await response.json()).toEqual({ formattedJsonString: '[\n  1.0\n]' });
  } finally {
    server.stop();
  }

  // Had the viewer not appeared, a line before this one would say so.
  expect(await loupe('open', 'a.json', '--screenshot', 'a.png')).toMatch(/^Saved a picture/);
  expect(readFileSync(join(folder, 'a.png'), 'latin1').slice(1, 4)).toBe('PNG');
}

test.concurrent(
  'the packed tarball installs into a project, alone and with its notices',
  async ({ expect }) => {
    const project = newFolder('project');
    writeFileSync(join(project, 'package.json'), '{}');
    // `npm run test:package` has just built it. The install from git runs the `prepare` script.
    await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', project);
    await run(project, 'npm', 'install', `./json-loupe-${version}.tgz`);

    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/json-loupe']);
    const notices = readFileSync(
      join(project, 'node_modules/json-loupe/.output/cli/THIRD-PARTY-NOTICES.txt'),
      'utf8',
    );
    for (const name of ['puppeteer-core', 'zod', 'papaparse'])
      expect(notices).toContain(`\n${name} `);
    await expectEveryCommandToWork(expect, project, join(project, 'node_modules/.bin/json-loupe'));
  },
);

test.concurrent(
  'a git URL installs globally, building itself from the sources',
  async ({ expect }) => {
    const repository = newFolder('repository');
    const files = await run(
      ROOT,
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    );
    for (const file of files.split('\0')) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
    }
    const settings = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'];
    const git = (...args: string[]) =>
      run(repository, 'git', ...settings.flatMap((it) => ['-c', it]), ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-verify', '-m', 'The working tree');

    const prefix = newFolder('prefix');
    await run(
      prefix,
      'npm',
      'install',
      '-g',
      '--prefix',
      prefix,
      `git+${pathToFileURL(repository)}`,
    );
    await expectEveryCommandToWork(expect, prefix, join(prefix, 'bin/json-loupe'));
  },
);
