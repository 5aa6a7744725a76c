// Retakes the manual's pictures: `npm run screenshots`, or `npm run screenshots -- tree popup`.
import { writeFile } from 'node:fs/promises';
import { ArgumentError, runCommand } from '../../lib/cli/errors';
import { launchBrowser } from '../../lib/cli/launch-browser';
import { serveOnLoopback } from '../../lib/cli/loopback';
import { sampleApi } from '../../lib/cli/sample/api';
import { sampleSocket } from '../../lib/cli/sample/telescope';
import { SCENES, type Scene } from './scenes';
import { Studio } from './studio';

/** Each picture gets a new browser, so that no draft, query or setting carries over to the next. */
async function photograph(scene: Scene, origin: string): Promise<Uint8Array> {
  const launched = await launchBrowser({
    defaultViewport: null,
    args: ['--lang=en-US', '--disable-lcd-text'],
    env: { ...process.env, LANGUAGE: 'en_US', TZ: 'UTC' },
  });
  try {
    const shot = await scene(new Studio(launched, origin));
    return await shot.picture();
  } finally {
    await launched.browser.close();
  }
}

async function retake(names: string[]): Promise<void> {
  const known = Object.keys(SCENES);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new ArgumentError(`No picture is called ${unknown}: ${known.join(', ')}.`);

  const server = await serveOnLoopback(sampleApi, sampleSocket);
  try {
    for (const name of names.length > 0 ? names : known) {
      const picture = await photograph(SCENES[name]!, server.origin);
      await writeFile(new URL(`../../docs/images/${name}.png`, import.meta.url), picture);
      console.log(`Saved docs/images/${name}.png (${Math.round(picture.length / 1000)} KB).`);
    }
  } finally {
    await server.close();
  }
}

await runCommand(() => retake(process.argv.slice(2)));
