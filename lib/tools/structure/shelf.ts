import type { PathRow } from './rows';
import type { Overview, Survey } from './survey';

/** A survey that outlives its worker, without weighing on the page that keeps it. */
export interface Shelved {
  overview: Overview;
  parts: Blob[];
}

const ROWS_IN_PART = 10_000;

/** The document's numbers are in the rows only as text, so JSON loses nothing of them. */
export function shelve({ overview, rows }: Survey): Shelved {
  const parts: Blob[] = [];
  for (let at = 0; at < rows.length; at += ROWS_IN_PART) {
    parts.push(new Blob([JSON.stringify(rows.slice(at, at + ROWS_IN_PART))]));
  }
  return { overview, parts };
}

export async function rowsIn({ parts }: Shelved): Promise<PathRow[]> {
  const lists: PathRow[][] = [];
  for (const part of parts) lists.push(JSON.parse(await part.text()) as PathRow[]);
  return lists.flat();
}
