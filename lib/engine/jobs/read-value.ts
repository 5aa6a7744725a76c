import { parseValue, type Parsed } from '../../tools/value/parse';

/** For a job that holds a valid document as objects. Reading it counts as half of the progress. */
export async function readValue(body: Blob, report?: (progress: number) => void): Promise<Parsed> {
  return parseValue(await body.text(), (fraction) => report?.(fraction / 2));
}
