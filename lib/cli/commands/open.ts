import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { addressOf, parseArguments } from '../arguments';
import { ArgumentError } from '../errors';
import { serveOnLoopback } from '../loopback';
import { hasDisplay, openWindow, saveScreenshot } from '../open';
import { sampleApi } from '../sample/api';
import { sampleSocket } from '../sample/telescope';

/** How the command was reached: as `json-loupe open`, or as `npm start`. */
interface Caller {
  command: string;
  /** What file names are relative to. */
  folder: string;
  /** Where the picture goes when there is no display. */
  picture(): string;
}

const INSTALLED: Caller = {
  command: 'json-loupe open',
  folder: '.',
  picture: () => join(mkdtempSync(join(tmpdir(), 'json-loupe-')), 'page.png'),
};

export async function run(args: string[], caller: Caller = INSTALLED): Promise<void> {
  const usage = `Usage: ${caller.command} [URL|FILE] [--screenshot FILE.png]

Opens a browser with JSON Loupe, on a sample API unless a URL or file is given.
It needs Chrome or Chromium, and offers to get one. Set CHROME_PATH to choose one.

  --screenshot FILE.png   run headless, save a picture of the page, and stop`;
  const options = {
    screenshot: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  const { values, positionals } = parseArguments({ args, allowPositionals: true, options }, usage);
  if (values.help) return console.log(usage);
  const [target, ...others] = positionals;
  if (others.length > 0) throw new ArgumentError(`Give one URL or file.\n\n${usage}`);
  if (target === undefined) await showSample(values.screenshot, caller);
  else await show(addressOf(target, caller.folder), values.screenshot, caller);
  // A download of the browser that stalled cannot be cancelled, and would keep the process waiting.
  process.exit();
}

async function showSample(screenshot: string | undefined, caller: Caller): Promise<void> {
  const server = await serveOnLoopback(sampleApi, sampleSocket);
  try {
    await show(`${server.origin}/`, screenshot, caller);
  } finally {
    await server.close();
  }
}

function show(url: string, screenshot: string | undefined, caller: Caller): Promise<void> {
  if (screenshot) return saveScreenshot(url, resolve(caller.folder, screenshot));
  if (hasDisplay()) return openWindow(url);
  console.log(
    'There is no display (DISPLAY and WAYLAND_DISPLAY are unset), so no window can open.',
  );
  console.log('Running headless instead. On a desktop, this command opens a window.');
  return saveScreenshot(url, caller.picture());
}
