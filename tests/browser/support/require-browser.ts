import { runCommand } from '@/lib/cli/errors';
import { findBrowser } from '@/lib/cli/find-browser';

/** Looks for the browser once, so that a machine without one gets a single explanation. */
export async function setup(): Promise<void> {
  await runCommand(async () => {
    process.env.CHROME_PATH = findBrowser();
  });
  // Vitest would report a thrown error as "No test files found".
  if (process.exitCode) process.exit();
}
