import { getSystemErrorMap } from 'node:util';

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

/** The command line itself is wrong, rather than what it names. */
export class ArgumentError extends UsageError {}

/** An input that cannot be used. Each line of the report starts with the input's name. */
export class InputError extends Error {
  readonly report: string[];

  constructor(report: string | string[]) {
    super('Bad input');
    this.report = [report].flat();
  }
}

/** The operating system's words for a failed call, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
