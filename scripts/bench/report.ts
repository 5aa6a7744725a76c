import { median, type Result } from './race';

const LABEL_WIDTH = 42;

export function formatSize(bytes: number): string {
  return bytes < 950_000 ? `${(bytes / 1e3).toFixed(0)} KB` : `${(bytes / 1e6).toFixed(0)} MB`;
}

function formatTime(time: number): string {
  return time.toFixed(time < 10 ? 2 : 0);
}

export function printLine(label: string, text: string): void {
  console.log(`    ${label.padEnd(LABEL_WIDTH)} ${text}`);
}

/** Prints the median and the range; given the bytes that one run handles, the throughput too. */
export function printResult(result: Result, bytes?: number): void {
  const time = median(result);
  if (time === undefined) return printLine(result.label, `no result: ${result.failure}`);
  const range = [Math.min(...result.times), Math.max(...result.times)].map(formatTime).join(' to ');
  const throughput = bytes ? `, ${(bytes / 1e3 / time).toFixed(0)} MB/s` : '';
  printLine(result.label, `${formatTime(time)} ms (${range})${throughput}`);
}

export type Target = { atLeast: number } | { atMost: number };

function verdict(ratio: number, target: Target): string {
  const [met, bound] =
    'atLeast' in target
      ? [ratio >= target.atLeast, `at least ${target.atLeast}x`]
      : [ratio <= target.atMost, `at most ${target.atMost}x`];
  return `, target ${bound}: ${met ? 'met' : 'MISSED'}`;
}

/** Prints one median divided by another. */
export function printRatio(label: string, over: Result, under: Result, target?: Target): void {
  const [dividend, divisor] = [median(over), median(under)];
  if (dividend === undefined || divisor === undefined) return printLine(`=> ${label}`, 'no result');
  printQuotient(label, dividend / divisor, target);
}

export function printQuotient(label: string, ratio: number, target?: Target): void {
  printLine(`=> ${label}`, `${ratio.toFixed(2)}x${target ? verdict(ratio, target) : ''}`);
}

/** Prints the highest of the medians, against a limit in milliseconds. */
export function printDeadline(label: string, results: Result[], limit: number): void {
  const slowest = Math.max(...results.map((result) => median(result) ?? NaN));
  if (Number.isNaN(slowest)) return printLine(`=> ${label}`, 'no result');
  const outcome = slowest <= limit ? 'met' : 'MISSED';
  printLine(`=> ${label}`, `${formatTime(slowest)} ms, target at most ${limit} ms: ${outcome}`);
}

/** Prints a total in bytes; given the idle total, the difference too. */
export function printMemory(label: string, total: number, idle?: number): void {
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
  const above = idle === undefined ? '' : `, ${megabytes(total - idle)} above idle`;
  printLine(label, megabytes(total) + above);
}

/** Prints the spread of frame times, and the 95th percentile against a limit in milliseconds. */
export function printFrames(label: string, times: number[], limit: number): void {
  if (times.length === 0) return printLine(label, 'no result: no frames');
  const sorted = times.toSorted((left, right) => left - right);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1]!;
  const spread = `median ${at(0.5).toFixed(1)} ms, longest ${at(1).toFixed(1)} ms`;
  printLine(label, `${sorted.length} frames, ${spread}`);
  const outcome = at(0.95) <= limit ? 'met' : 'MISSED';
  printLine('=> 95% within', `${at(0.95).toFixed(1)} ms, target at most ${limit} ms: ${outcome}`);
}
