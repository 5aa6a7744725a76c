import { existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import JSZip from 'jszip';
import { describe, expect, onTestFinished, test } from 'vitest';
import { downloadBrowser } from '@/lib/cli/download-browser';
import { getBrowser } from '@/lib/cli/get-browser';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { installCommands } from '@/lib/cli/package-manager';

const WORKING = 'echo "Chromium 150.0.7000.1"';
const LACKING_LIBRARY = 'echo "$0: libnss3.so: cannot open shared object file" >&2; exit 127';
const VERSIONS = '{"channels":{"Stable":{"version":"150.0.7000.1"}}}';
const APT = ['update', 'install -y --no-install-recommends chromium fonts-dejavu-core'];

function archiveOf(script) {
  const zip = new JSZip();
  zip.file('chrome-linux64/chrome', `#!/bin/sh\n${script}\n`, { unixPermissions: 0o100755 });
  return zip.generateAsync({ type: 'nodebuffer', platform: 'UNIX' });
}

const serving = (script) => async (response) => response.end(await archiveOf(script));
const refusing = (response) => response.writeHead(404).end();

/** A machine with no browser, whose apt-get, sudo and download server are stand-ins. */
async function machine(options = {}) {
  const { archive = serving(WORKING), versions = VERSIONS, isRoot = true, answers = [] } = options;
  const home = mkdtempSync(join(tmpdir(), 'json-loupe-test-'));
  const requests = [];
  const server = await serveOnLoopback((request, response) => {
    requests.push(request.url);
    if (request.url.endsWith('.json')) response.end(versions);
    else archive(response);
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(home, { recursive: true });
  });

  const bin = join(home, 'bin');
  const log = join(home, 'log');
  mkdirSync(bin);
  writeFileSync(log, '');
  const program = (name, script) =>
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  program('packaged', WORKING);
  program('sudo', `printf 'sudo ' >> ${log}; exec "$@"`);
  program(
    'apt-get',
    `echo "$*" >> ${log}; [ $1 = update ] || /bin/cp ${bin}/packaged ${bin}/chromium`,
  );

  const env = { PATH: bin, XDG_CACHE_HOME: home, CHROME_DOWNLOAD_URL: `${server.origin}/` };
  const said = [];
  const questions = [];
  const around = {
    system: { platform: 'linux', env, isRoot, release: 'ID=debian\n' },
    installPlaces: [join(bin, 'chromium')],
    say: (line) => said.push(line),
    confirm: async (question) => answers[questions.push(question) - 1],
  };
  return {
    ...{ env, server, requests, said, questions, program, system: around.system },
    cache: join(home, 'json-loupe'),
    installed: join(bin, 'chromium'),
    commands: () => readFileSync(log, 'utf8').split('\n').filter(Boolean),
    get: (asking = 'before-sudo') => getBrowser(asking, around),
  };
}

// The stand-ins are shell scripts, in an archive that is laid out as the one for Linux on x86.
describe.runIf(process.platform === 'linux' && process.arch === 'x64')('getting a browser', () => {
  test('uses an installed browser, and does nothing else', async () => {
    const it = await machine();
    it.program('chromium', WORKING);
    expect(await it.get('always')).toBe(it.installed);
    expect([it.requests, it.commands(), it.questions, it.said]).toEqual([[], [], [], []]);
  });

  test('downloads the stable version in place of an old browser, unasked and only once', async () => {
    const it = await machine({ isRoot: false });
    it.program('chromium', 'echo "Chromium 120.0.1.2"');
    const cached = join(it.cache, 'chrome/linux-150.0.7000.1/chrome-linux64/chrome');
    expect([await it.get(), await it.get()]).toEqual([cached, cached]);
    expect(it.requests).toEqual([
      '/last-known-good-versions.json',
      '/150.0.7000.1/linux64/chrome-linux64.zip',
    ]);
    expect([it.commands(), it.questions]).toEqual([[], []]);
  });

  test.each(['Not found', '{"channels":{"Stable":{"version":"../../1"}}}'])(
    'downloads a known version when the list of versions is %s',
    async (versions) => {
      const it = await machine({ versions });
      expect(await it.get()).toMatch(/json-loupe\/chrome\/linux-\d+(\.\d+){3}\/chrome-linux64/);
    },
  );

  test('turns to the package manager, at once as root, when the server cannot be reached', async () => {
    const it = await machine();
    const closed = await serveOnLoopback(() => {});
    await closed.close();
    it.env.CHROME_DOWNLOAD_URL = closed.origin;
    expect(await it.get()).toBe(it.installed);
    expect(it.said.join('\n')).toContain('The download failed: connect ECONNREFUSED');
    expect([it.commands(), it.questions]).toEqual([APT, []]);
  });

  test.each([
    ['is refused', refusing, 'code 404'],
    ['is no archive', (response) => response.end('<h1>Sign in</h1>'), 'The download failed'],
    ['does not run', serving(LACKING_LIBRARY), '(libnss3.so: cannot open shared object file)'],
  ])('turns to the package manager when the download %s', async (_, archive, cause) => {
    const it = await machine({ archive });
    expect(await it.get()).toBe(it.installed);
    expect(it.said.join('\n')).toContain(cause);
  });

  test.each([
    ['stalls', () => {}],
    ['is cut', (response) => response.destroy()],
  ])('gives up on a download that %s, and keeps none of it', async (_, then) => {
    const archive = (response) =>
      response.writeHead(200, { 'content-length': 100 }).write('PK', () => then(response));
    const it = await machine({ archive });
    await expect(downloadBrowser(it.env, 300)).rejects.toThrow();
    expect(readdirSync(it.cache)).toEqual([]);
  });

  test.each([
    [true, APT.map((command) => `sudo ${command}`)],
    [false, []],
  ])('asks anyone but root before installing, who answers %s', async (answer, commands) => {
    const it = await machine({ archive: refusing, isRoot: false, answers: [answer] });
    const result = await it.get().catch((error) => error.message);
    expect(result).toContain(answer ? it.installed : 'There is still no browser');
    expect(it.questions).toEqual([expect.stringContaining('sudo apt-get install')]);
    expect(it.commands()).toEqual(commands);
  });

  test('the installed command asks even root, and touches nothing when refused', async () => {
    const it = await machine({ answers: [false, false] });
    await expect(it.get('always')).rejects.toThrow('set CHROME_PATH');
    expect(it.questions).toEqual([
      `Download Chrome for Testing into ${it.cache}?`,
      expect.stringContaining('apt-get install'),
    ]);
    expect([it.requests, it.commands(), existsSync(it.cache)]).toEqual([[], [], false]);
  });

  test('shows why the package manager failed', async () => {
    const it = await machine({ archive: refusing });
    it.program('apt-get', 'echo "E: Could not get lock" >&2; exit 100');
    await expect(it.get()).rejects.toThrow('There is still no browser');
    expect(it.said).toContain('  E: Could not get lock');
  });

  test('gets no other browser in place of a wrong CHROME_PATH', async () => {
    const it = await machine();
    it.env.CHROME_PATH = it.installed;
    await expect(it.get()).rejects.toThrow(/CHROME_PATH: .* does not exist/);
    expect([it.requests, it.commands()]).toEqual([[], []]);
  });

  test('installs a snap on Ubuntu, and never runs Homebrew through sudo', async () => {
    const { system, program } = await machine({ isRoot: false });
    program('snap', '');
    program('brew', '');
    const ubuntu = { ...system, release: 'NAME="Ubuntu"\nID=ubuntu\n' };
    expect(installCommands(ubuntu)).toEqual(['sudo snap install chromium']);
    const mac = { ...system, platform: 'darwin' };
    expect(installCommands(mac)).toEqual(['brew install --cask google-chrome']);
  });
});
