import { resolve } from 'node:path';
import { addressOf, callerFolder, parseArguments } from '../lib/cli/arguments';
import { runCommand, UsageError } from '../lib/cli/errors';
import { serveOnLoopback } from '../lib/cli/loopback';
import { hasDisplay, openWindow, saveScreenshot } from '../lib/cli/open';
import { sampleApi } from './sample/api';

const USAGE = `Usage: npm start -- [URL-or-file] [--screenshot FILE.png]

Opens a browser with JSON Loupe, on a sample API unless a URL or file is given.
  --screenshot FILE.png   run headless, save a picture of the page, and stop`;

function show(url: string, screenshot: string | undefined): Promise<void> {
  if (screenshot) return saveScreenshot(url, resolve(callerFolder(), screenshot));
  if (hasDisplay()) return openWindow(url);
  console.log(
    'There is no display (DISPLAY and WAYLAND_DISPLAY are unset), so no window can open.',
  );
  console.log('Running headless instead. On a desktop, this command opens a window.');
  return saveScreenshot(url, resolve('.output/start.png'));
}

await runCommand(async () => {
  const { values, positionals } = parseArguments(
    {
      allowPositionals: true,
      options: { screenshot: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    },
    USAGE,
  );
  if (values.help) return console.log(USAGE);
  const [target, ...others] = positionals;
  if (others.length > 0) throw new UsageError(`Give one URL or file.\n\n${USAGE}`);
  if (target !== undefined) return show(addressOf(target), values.screenshot);

  const server = await serveOnLoopback(sampleApi);
  try {
    await show(`${server.origin}/`, values.screenshot);
  } finally {
    await server.close();
  }
});
