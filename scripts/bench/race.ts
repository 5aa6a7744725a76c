/** A contender that gave no time. The message says why, in a few words. */
export class DidNotFinish extends Error {}

export interface Contender {
  label: string;
  /** One run, in milliseconds. */
  run(): Promise<number>;
}

export interface Result {
  label: string;
  times: number[];
  failure?: string;
}

/** The median time; undefined for a contender that failed in any run. */
export function median({ times, failure }: Result): number | undefined {
  if (failure !== undefined) return undefined;
  const sorted = times.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/**
 * Runs the contenders in turn, so that a busy moment costs them all alike. Each round starts with
 * a different one, and the first round is a warm-up. One that fails is not run again.
 */
export async function race<const Field extends readonly Contender[]>(
  contenders: Field,
  runs: number,
): Promise<{ -readonly [Position in keyof Field]: Result }> {
  const results: Result[] = contenders.map(({ label }) => ({ label, times: [] }));
  for (let round = 0; round <= runs; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const position = (round + turn) % contenders.length;
      const result = results[position]!;
      if (result.failure !== undefined) continue;
      try {
        const time = await contenders[position]!.run();
        if (round > 0) result.times.push(time);
      } catch (error) {
        if (!(error instanceof DidNotFinish)) throw error;
        result.failure = error.message;
      }
    }
  }
  return results as { [Position in keyof Field]: Result };
}
