import { parseArguments } from '../arguments';
import { ArgumentError } from '../errors';
import { formatInput } from '../format-input';
import { choicesOf, FORMAT_OPTIONS, OPTIONS_USAGE, outputOptionsOf } from '../format-options';
import { inputOf } from '../input';
import { print } from '../terminal';

const USAGE = `Usage: json-loupe format [FILE] [OPTIONS]

Writes FILE, or standard input, as JSON. Digits, key order and duplicate keys stay.

${OPTIONS_USAGE}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: FORMAT_OPTIONS },
    USAGE,
  );
  if (values.help) return print(USAGE);
  if (positionals.length > 1 || (positionals.length === 0 && process.stdin.isTTY)) {
    throw new ArgumentError(`Give one file, or pipe the input in.\n\n${USAGE}`);
  }
  const options = outputOptionsOf(values);
  const choices = choicesOf(values);
  await formatInput(inputOf(positionals[0] ?? '-'), choices, options);
}
