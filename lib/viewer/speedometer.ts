/** The speed is that of the last few seconds, and is not given before it means something. */
const WINDOW_MS = 3000;
const LEAST_MS = 400;

export interface Pace {
  bytesPerSecond: number;
  /** Rounded up. Absent where the end is not known, or nothing is moving. */
  secondsLeft?: number;
}

export class Speedometer {
  readonly #samples: { time: number; bytes: number }[] = [];

  /** `time` is in milliseconds, and `expected` is 0 for a size that is not known. */
  read(time: number, bytes: number, expected: number): Pace | undefined {
    const samples = this.#samples;
    // Fewer bytes than before are those of another document.
    if (bytes < (samples.at(-1)?.bytes ?? 0)) samples.length = 0;
    samples.push({ time, bytes });
    while (samples.length > 2 && time - samples[1]!.time >= WINDOW_MS) samples.shift();
    const first = samples[0]!;
    if (time - first.time < LEAST_MS) return undefined;
    const bytesPerSecond = ((bytes - first.bytes) * 1000) / (time - first.time);
    if (bytesPerSecond === 0 || expected <= bytes) return { bytesPerSecond };
    return { bytesPerSecond, secondsLeft: Math.ceil((expected - bytes) / bytesPerSecond) };
  }
}
