import type { Stage } from './stage';

export const SMALL = 10_000;
export const MEDIUM = 1_000_000;
export const LARGE = 100_000_000;
export const HUGE = 1_000_000_000;

export interface Trial {
  stage: Stage;
  runs: number;
  /** The folders of the unpacked extensions given with --against. */
  rivals: string[];
  /** The records under test, repeated to about this many bytes. */
  documentOf(size: number): Buffer;
  /** The tools are to get them as JSON Lines. */
  isLines: boolean;
}

export interface Figure {
  /** Its name for --only. */
  id: string;
  title: string;
  needsRivals?: boolean;
  /** It is measured once, whatever --runs says, and only when --only or --all asks for it. */
  heavy?: boolean;
  /** Measures one source of records, and prints the results. */
  measure(trial: Trial): Promise<void>;
}
