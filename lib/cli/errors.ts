/** A failure that the user can fix. Its message says how, and is printed without a stack trace. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Runs a command, turning a UsageError into its message and exit status 1. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
