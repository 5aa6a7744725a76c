import { runCommand } from '../lib/cli/errors';
import { getBrowser } from '../lib/cli/get-browser';

await runCommand(async () => console.log(`Using the browser ${await getBrowser('before-sudo')}`));
// A download that stalled cannot be cancelled, and would keep the process waiting.
process.exit();
