import { runCommand } from '../lib/cli/errors';
import { findBrowser } from '../lib/cli/find-browser';

await runCommand(async () => console.log(findBrowser()));
