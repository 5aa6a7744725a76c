import { resolve } from 'node:path';
import { callerFolder } from '../lib/cli/arguments';
import { run } from '../lib/cli/commands/open';
import { runCommand } from '../lib/cli/errors';

await runCommand(() =>
  run(process.argv.slice(2), {
    command: 'npm start --',
    folder: callerFolder(),
    picture: () => resolve('.output/start.png'),
  }),
);
