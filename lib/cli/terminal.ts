import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { isatty } from 'node:tty';
import { causeOf, UsageError } from './errors';

const STDIN = 0;
const STDOUT = 1;
export const toTerminal = isatty(STDOUT);
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Escapes what could drive a terminal, break a line or reorder it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Writes to standard output, and blocks until the reader has taken it, which keeps memory flat.
 * If the reader has left, the process ends quietly, with the status that it has so far.
 */
export function write(bytes: Uint8Array): void {
  // A Windows console needs Node's conversion from UTF-8.
  if (toTerminal) return void process.stdout.write(bytes);
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(STDOUT, bytes, at);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') process.exit();
      if (code !== 'EAGAIN') throw new UsageError(`Cannot write the output: ${causeOf(error)}.`);
      Atomics.wait(neverSignalled, 0, 0, 1);
    }
  }
}

export function print(text: string): void {
  write(Buffer.from(`${text}\n`));
}

/** One line on standard error. */
export function warn(line: string): void {
  console.error(printable(line));
}

/** Asks on the terminal. Only "y" or "yes" agrees, and without a terminal the answer is no. */
export function confirm(question: string): Promise<boolean> {
  if (!isatty(STDIN)) {
    warn(`${question} Taken as no, as there is no terminal to answer on.`);
    return Promise.resolve(false);
  }
  // The terminal keeps its own line editing, so Ctrl+C ends the process as it does elsewhere.
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(`${printable(question)} [y/N] `);
  return new Promise((resolve) => {
    lines.once('close', () => resolve(false));
    lines.once('line', (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()));
      lines.close();
    });
  });
}
