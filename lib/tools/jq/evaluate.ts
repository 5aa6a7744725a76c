import { loadJq, type Jq } from 'jq-wasm';
import type { Failure } from '../query/answer';

const PLACE = / at <top-level>, line (\d+), column (\d+):/;
/** jq refuses a lone high surrogate, and places it in the batch, which is not the document. */
const INPUT_PLACE = /^jq: (parse error: .*) at line \d+, column \d+$/;
/** What jq prints in place of a value that is nested too deeply. */
const SKIPPED = '<skipped: too deep>';
/** Operators, and the builtins that give a double. Matching too much only costs a remark. */
const ARITHMETIC =
  /[-+*%]|(?<!\/)\/(?!\/)|(?<![.$\w])(?:add|length|range|f?abs|floor|ceil|l?round|rint|nearbyint|trunc|sqrt|cbrt|pow\w*|exp\w*|log\w*|a?(?:sin|cos|tan)[h2]?|f(?:ma|max|min|mod|dim)|modf|ldexp|frexp|hypot|significand)\b/;
/** A negative number that a double holds exactly, as in `.[-1]` or `.a > -5`. */
const SHORT_NEGATIVE = /(?<=[[(,:<>=]\s*)-\d{1,15}(?![\d.eE])/g;

let loading: Promise<Jq> | undefined;

export function mayCompute(query: string): boolean {
  return ARITHMETIC.test(query.replace(/"[^"\\]*"/g, '""').replace(SHORT_NEGATIVE, ''));
}

/** Runs jq once, on valid JSON or JSON Lines, whose records are its inputs. */
export async function evaluate(
  input: string,
  query: string,
): Promise<{ lines: string; count: number } | Failure> {
  const jq = await (loading ??= loadJq());
  try {
    const { stdout, stderr, exitCode } = jq.raw(input, query, ['--compact-output', '--']);
    // The exit status is only that of the last input.
    const failed = exitCode !== 0 || stderr.includes('jq: error');
    if (failed) return { error: readError(stderr || `exit status ${exitCode}`, query) };
    if (stdout.includes(SKIPPED) && !input.includes(SKIPPED)) return { limit: 'depth' };
    return { lines: stdout && `${stdout}\n`, count: countLines(stdout) };
  } catch (error) {
    // What it was holding is never freed, so the next run starts afresh.
    loading = undefined;
    const { message } = error as Error;
    if (/call stack|out of bounds/.test(message)) return { limit: 'depth' };
    // jq aborts when its heap is full.
    if (error instanceof RangeError || message.startsWith('Aborted')) return { limit: 'memory' };
    throw error;
  }
}

function countLines(text: string): number {
  let count = text ? 1 : 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function readError(stderr: string, query: string): { message: string; position?: number } {
  const start = Math.max(stderr.indexOf('jq: error'), 0);
  const text = stderr.slice(start).replace(/^jq: error(?: \(at [^)]*\))?:? /, '');
  const place = PLACE.exec(text);
  if (!place) return { message: text.split('\n', 1)[0]!.replace(INPUT_PLACE, '$1').slice(0, 500) };
  const lines = query.split('\n').slice(0, Number(place[1]));
  // jq counts columns in bytes.
  const bytes = new TextEncoder().encode(lines.pop()).subarray(0, Number(place[2]) - 1);
  return {
    message: text.slice(0, place.index),
    position: [...lines, new TextDecoder().decode(bytes)].join('\n').length,
  };
}
