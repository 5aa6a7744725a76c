import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { runCommand } from '../../lib/cli/errors';
import { launchBrowser } from '../../lib/cli/launch-browser';
import { readOptions } from './options';
import { Stage } from './stage';

async function printMachine(): Promise<void> {
  const load = loadavg()[0]?.toFixed(1);
  const { browser } = await launchBrowser();
  const version = await browser.version().finally(() => browser.close());
  const memory = (totalmem() / 2 ** 30).toFixed(0);
  console.log(
    `\n${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, load ${load}`,
  );
  console.log(`${type()} ${arch()}, headless ${version}, Node ${process.versions.node}`);
}

await runCommand(async () => {
  const options = readOptions();
  if (!options) return;
  const { sources, figures, rivals, runs, timeout } = options;
  await printMachine();
  console.log(`Times are medians, with their range. Interleaved runs after the warm-up: ${runs}.`);

  for (const figure of figures) {
    console.log(`\n${figure.id}: ${figure.title}`);
    for (const { name, documentOf, isLines = false } of sources) {
      console.log(`  ${name}`);
      const stage = new Stage(figure.heavy ? timeout * 10 : timeout);
      await figure
        .measure({ stage, runs, rivals, documentOf, isLines })
        .finally(() => stage.close());
    }
  }
});
